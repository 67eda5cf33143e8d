package pl0.machine.pcode;

import java.util.List;

/**
 * What {@code std L N} does, by its number N: the operations on reals, the predeclared functions, and the input and
 * output that Wirth's machine lacks. A cell holds a real as its IEEE bits. Output with L = 1 first pops a width, and with
 * L = 2 the decimals and a width.
 */
public enum Service {
    HALT,
    REAL_NEGATE,
    REAL_ADD,
    REAL_SUBTRACT,
    REAL_MULTIPLY,
    REAL_DIVIDE,
    /** Gives -1, 0 or 1. */
    REAL_COMPARE,
    REAL_ABS,
    REAL_SQRT,
    TO_REAL,
    TRUNC,
    ROUND,
    ABS,
    SQRT,
    CHR,
    READ_REAL,
    READ_CHAR,
    WRITE_INTEGER,
    WRITE_REAL,
    WRITE_CHAR,
    WRITE_BOOLEAN;

    private static final List<Service> ALL = List.of(values());

    /** Saved listings have these numbers, so a new service goes at the end. */
    public int number() {
        return ALL.indexOf(this);
    }

    public static Service numbered(long number) {
        return ALL.get((int) number);
    }

    /** The most that L may be. */
    int mostFormats() {
        return switch (this) {
            case WRITE_INTEGER, WRITE_REAL -> 2;
            case WRITE_CHAR, WRITE_BOOLEAN -> 1;
            default -> 0;
        };
    }
}
