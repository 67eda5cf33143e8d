package pl0.types;

import java.util.ArrayList;
import java.util.List;

/**
 * What kind of value a symbol, an expression or a temporary has: a scalar, or an array of scalars.
 *
 * @param dimensions none for a scalar
 */
public record Type(Kind kind, List<Dimension> dimensions) {
    /** What a scalar is, or each element of an array. */
    public enum Kind {
        INTEGER,
        /** A 64-bit IEEE number that is never infinite or NaN. */
        REAL,
        /** A Unicode code point. */
        CHAR,
        /** What a condition is. */
        BOOLEAN,
        /** A quoted text, which can only be printed. */
        STRING,
        /** The result of a procedure, which gives no value. */
        VOID,
        /** Whatever has a mistake that is already reported. It fits everywhere, so no second message follows. */
        ERROR
    }

    public static final Type INTEGER = new Type(Kind.INTEGER, List.of());
    public static final Type REAL = new Type(Kind.REAL, List.of());
    public static final Type CHAR = new Type(Kind.CHAR, List.of());
    public static final Type BOOLEAN = new Type(Kind.BOOLEAN, List.of());
    public static final Type STRING = new Type(Kind.STRING, List.of());
    public static final Type VOID = new Type(Kind.VOID, List.of());
    public static final Type ERROR = new Type(Kind.ERROR, List.of());

    /** An array of this type, whose own dimensions come last. With no dimensions, it is this type. */
    public Type arrayOf(List<Dimension> outer) {
        if (outer.isEmpty() || isError()) {
            return this;
        }
        List<Dimension> all = new ArrayList<>(outer);
        all.addAll(dimensions);
        return new Type(kind, List.copyOf(all));
    }

    /** The type of an array's elements. A scalar is its own element. */
    public Type element() {
        return isArray() ? new Type(kind, List.of()) : this;
    }

    public boolean isArray() {
        return !dimensions.isEmpty();
    }

    /** Whether this is a scalar of the given kind. */
    public boolean is(Kind scalar) {
        return kind == scalar && !isArray();
    }

    /** An integer or a char, which may stand for each other. */
    public boolean isIntegral() {
        return is(Kind.INTEGER) || is(Kind.CHAR);
    }

    public boolean isReal() {
        return is(Kind.REAL);
    }

    /** Does what {@code equals} does, without the time that a record's own takes to link at start-up. */
    public boolean isSameAs(Type other) {
        return kind == other.kind && dimensions.equals(other.dimensions);
    }

    public boolean isError() {
        return kind == Kind.ERROR;
    }
}
