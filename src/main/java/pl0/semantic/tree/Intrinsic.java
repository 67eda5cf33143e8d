package pl0.semantic.tree;

/** The functions of one operand that every back end provides. */
public enum Intrinsic {
    /** An integer or a char as a real. */
    TO_REAL,
    /** An integer as a char. One that is no code point is a run-time error. */
    CHR,
    /** A char or a boolean as an integer. The bits stay as they are. */
    ORD,
    /** Of an integer or of a real, as the type says. */
    ABS,
    /** Of a real, or of an integer and then rounded down. A negative operand is a run-time error. */
    SQRT,
    /** A real as an integer, toward zero. A result that does not fit is an overflow, even where integers wrap. */
    TRUNC,
    /** The same to the nearest integer, with halves away from zero. */
    ROUND
}
