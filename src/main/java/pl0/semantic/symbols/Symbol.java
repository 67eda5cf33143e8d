package pl0.semantic.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.types.Dimension;

/** An entry of the symbol table. Each declaration makes one object, so symbols may be compared by identity. */
public sealed interface Symbol {
    /** The name as its declaration spells it. */
    String name();

    /** The level of the declaring block: 0 for the main block, 1 for a routine in it, and so on. */
    int level();

    /** The name's place in its declaration. */
    Span declared();

    record Constant(String name, int level, Span declared, long value) implements Symbol {}

    /**
     * A scalar, or an array if it has dimensions. {@code slot} numbers the variables of one block from 0: the
     * parameters, a function's result, then the declared ones. An array takes one number like any other.
     */
    record Variable(String name, int level, Span declared, Kind kind, int slot, List<Dimension> dimensions)
            implements Symbol {
        public enum Kind {
            DECLARED,
            VALUE_PARAMETER,
            VAR_PARAMETER,
            /** What a function's name stands for on the left of {@code :=}. */
            RESULT
        }

        public boolean isArray() {
            return !dimensions.isEmpty();
        }
    }

    /** A procedure, or a function if it has a result. Its parameters and result are one level deeper than it is. */
    record Routine(
            String name,
            int level,
            Span declared,
            List<Variable> parameters,
            @Nullable Variable result) implements Symbol {}
}
