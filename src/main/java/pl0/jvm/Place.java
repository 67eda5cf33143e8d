package pl0.jvm;

import org.objectweb.asm.Type;

/** Where a value lives at run time. */
sealed interface Place {
    Type type();

    /** A JVM local variable. */
    record Local(int slot, Type type) implements Place {}

    /** A field of the current frame of this routine, or of one that encloses it. */
    record Field(Frame frame, String name, Type type) implements Place {}

    /** The JVM has no pointers, so all that a {@code var} parameter may alias is an element of an array. */
    record Element(Place array, Place index) implements Place {
        @Override
        public Type type() {
            return Type.getType(array.type().getDescriptor().substring(1));
        }
    }

    /** An index that is known at compile time. */
    record Fixed(int value) implements Place {
        @Override
        public Type type() {
            return Type.INT_TYPE;
        }
    }
}
