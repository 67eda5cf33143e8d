package pl0.machine;

import pl0.semantic.symbols.Symbol;
import pl0.types.Dimension;

/**
 * A variable's place.
 *
 * @param offset from the base of its frame. Parameters lie below the base, where the caller pushed them.
 */
public record Slot(Symbol.Variable variable, long offset) {
    /** How many cells it takes. */
    public long length() {
        return isReference() ? 1 : Dimension.elements(variable.dimensions());
    }

    /** Whether its cell holds the address of the value, and not the value. */
    public boolean isReference() {
        return variable.kind() == Symbol.Variable.Kind.VAR_PARAMETER;
    }
}
