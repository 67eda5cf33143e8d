package pl0.semantic.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.types.Dimension;
import pl0.types.Type;
import pl0.types.Value;

/** An entry of the symbol table. Each declaration makes one object, so symbols may be compared by identity. */
public sealed interface Symbol {
    /** The name as its declaration spells it. */
    String name();

    /** The level of the declaring block: 0 for the main block, 1 for a routine in it, and so on. */
    int level();

    /** The name's place in its declaration. */
    Span declared();

    /** The type of its value: for a routine that of its result, and for a type's name the type itself. */
    Type type();

    record TypeName(String name, int level, Span declared, Type type) implements Symbol {}

    record Constant(String name, int level, Span declared, Value value) implements Symbol {
        @Override
        public Type type() {
            return value.type();
        }
    }

    /** A predeclared function or procedure. The type of a function is that of its result for an integer. */
    record Builtin(String name, int level, Span declared, Type type) implements Symbol {}

    /**
     * A scalar or an array. {@code slot} numbers the variables of one block from 0: the
     * parameters, a function's result, then the declared ones. An array takes one number like any other.
     */
    record Variable(String name, int level, Span declared, Kind kind, int slot, Type type) implements Symbol {
        public enum Kind {
            DECLARED,
            VALUE_PARAMETER,
            VAR_PARAMETER,
            /** What a function's name stands for on the left of {@code :=}. */
            RESULT
        }

        /** What a name stands for where it is a mistake, because it is not declared or is no variable. */
        public static Variable unknown(String name, Span use) {
            return new Variable(name, 0, use, Kind.DECLARED, 0, Type.ERROR);
        }

        public List<Dimension> dimensions() {
            return type.dimensions();
        }

        public boolean isArray() {
            return type.isArray();
        }
    }

    /** A procedure, or a function if it has a result. Its parameters and result are one level deeper than it is. */
    record Routine(
            String name,
            int level,
            Span declared,
            List<Variable> parameters,
            @Nullable Variable result) implements Symbol {
        @Override
        public Type type() {
            return result == null ? Type.VOID : result.type();
        }

        /** Whether its heading has no mistake. */
        public boolean isSound() {
            boolean sound = !type().isError();
            for (Variable parameter : parameters) {
                sound &= !parameter.type().isError();
            }
            return sound;
        }
    }
}
