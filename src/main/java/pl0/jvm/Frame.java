package pl0.jvm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.LongNames;

/** The class of a routine's frame objects: a field for each variable that inner routines use, and the static link. */
final class Frame {
    static final String LINK = "$link";

    /** Each field takes entries in the constant pool of every class that uses it, and a pool has only 65,535. */
    private static final int MOST_FIELDS = 8000;

    private final Type type;
    private final @Nullable Frame outer;
    private final List<Place.Field> fields = new ArrayList<>();
    private final UniqueNames names = new UniqueNames();

    Frame(String className, @Nullable Frame outer) {
        this.type = Type.getObjectType(className);
        this.outer = outer;
    }

    Type type() {
        return type;
    }

    /** What the static link points to: the nearest enclosing routine that has a frame. */
    @Nullable
    Frame outer() {
        return outer;
    }

    boolean isFull() {
        return fields.size() >= MOST_FIELDS;
    }

    Place.Field add(String name, Type fieldType) {
        Place.Field field = new Place.Field(this, names.claim(LongNames.shortened(name)), fieldType);
        fields.add(field);
        return field;
    }

    /** Leaves a new frame on the operand stack. */
    void instantiate(InstructionAdapter code) {
        code.anew(type);
        code.dup();
        code.invokespecial(type.getInternalName(), "<init>", "()V", false);
    }

    byte[] toClass(Target target) {
        ClassWriter writer = ClassFiles.begin(target, type.getInternalName(), 0, Target.OBJECT);
        if (outer != null) {
            writer.visitField(0, LINK, outer.type.getDescriptor(), null, null);
        }
        for (Place.Field field : fields) {
            writer.visitField(0, field.name(), field.type().getDescriptor(), null, null);
        }
        InstructionAdapter code = ClassFiles.method(writer, 0, "<init>", "()V");
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.invokespecial(Target.OBJECT.getInternalName(), "<init>", "()V", false);
        ClassFiles.end(code, Type.VOID_TYPE);
        return writer.toByteArray();
    }
}
