package pl0.ir;

import java.util.List;
import pl0.semantic.Dimension;

/**
 * A variable, parameter, array or temporary. Each activation of its owner has its own, which starts at 0. Variables
 * are compared by identity, since names repeat.
 */
public final class Variable implements Operand {
    public enum Kind {
        DECLARED,
        VALUE_PARAMETER,
        /** Reading or assigning it reads or assigns the caller's variable. */
        VAR_PARAMETER,
        /** It has no name until it is printed, and is always assigned before it is used. */
        TEMPORARY
    }

    private final String name;
    private final Routine owner;
    private final Kind kind;
    private final List<Dimension> dimensions;

    public Variable(String name, Routine owner, Kind kind, List<Dimension> dimensions) {
        this.name = name;
        this.owner = owner;
        this.kind = kind;
        this.dimensions = dimensions;
    }

    public static Variable temporary(Routine owner) {
        return new Variable("", owner, Kind.TEMPORARY, List.of());
    }

    public String name() {
        return name;
    }

    public Routine owner() {
        return owner;
    }

    public Kind kind() {
        return kind;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public boolean isArray() {
        return !dimensions.isEmpty();
    }

    public boolean isTemporary() {
        return kind == Kind.TEMPORARY;
    }

    public boolean isVarParameter() {
        return kind == Kind.VAR_PARAMETER;
    }

    @Override
    public String toString() {
        return name;
    }
}
