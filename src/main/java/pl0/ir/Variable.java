package pl0.ir;

import java.util.List;
import pl0.types.Dimension;
import pl0.types.Type;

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
    private final Type type;

    public Variable(String name, Routine owner, Kind kind, Type type) {
        this.name = name;
        this.owner = owner;
        this.kind = kind;
        this.type = type;
    }

    public static Variable temporary(Routine owner, Type type) {
        return new Variable("", owner, Kind.TEMPORARY, type);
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

    public Type type() {
        return type;
    }

    public List<Dimension> dimensions() {
        return type.dimensions();
    }

    public boolean isArray() {
        return type.isArray();
    }

    public boolean isTemporary() {
        return kind == Kind.TEMPORARY;
    }

    public boolean isVarParameter() {
        return kind == Kind.VAR_PARAMETER;
    }

    /** A scalar {@code var} parameter, which is reached through an address. An array is one in any case. */
    public boolean isIndirect() {
        return isVarParameter() && !isArray();
    }

    @Override
    public String toString() {
        return name;
    }
}
