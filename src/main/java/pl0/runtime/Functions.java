package pl0.runtime;

/** The predeclared functions on integers, of any width. */
public final class Functions {
    private Functions() {}

    public static long abs(long a, int bits, boolean wraps) {
        if (a != -1L << (bits - 1)) {
            return Math.abs(a);
        }
        if (!wraps) {
            throw Fault.overflow("abs(" + a + ")", bits);
        }
        return a;
    }

    /** The root, rounded down. */
    public static long sqrt(long a) {
        if (a < 0) {
            throw negativeRoot(String.valueOf(a));
        }
        long root = (long) Math.sqrt((double) a);
        return root * root > a ? root - 1 : root; // A long may round up when it becomes a double.
    }

    static Fault negativeRoot(String value) {
        return new Fault("sqrt(" + value + "): a negative number has no square root", "sqrt(" + value + ")：负数没有平方根");
    }

    public static long chr(long code) {
        if (code < 0
                || code > Character.MAX_CODE_POINT
                || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
            throw new Fault("no character has the code " + code, "没有编码为 " + code + " 的字符");
        }
        return code;
    }
}
