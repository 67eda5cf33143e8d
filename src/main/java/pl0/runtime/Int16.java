package pl0.runtime;

/** The operations on 16-bit integers that can overflow. They are held in ints, and share the rest with {@link Int32}. */
public final class Int16 {
    private Int16() {}

    public static int add(int a, int b) {
        return fit(a + b, a, "+", b);
    }

    public static int subtract(int a, int b) {
        return fit(a - b, a, "-", b);
    }

    public static int multiply(int a, int b) {
        return fit((long) a * b, a, "*", b);
    }

    public static int negate(int a) {
        if (-a != (short) -a) {
            throw Fault.overflow("-(" + a + ")", 16);
        }
        return -a;
    }

    public static int divide(int a, int b) {
        return fit(Int32.divideWrapping(a, b), a, "/", b);
    }

    public static int divideWrapping(int a, int b) {
        return (short) Int32.divideWrapping(a, b);
    }

    private static int fit(long result, int a, String operator, int b) {
        if (result != (short) result) {
            throw Fault.overflow(a, operator, b, 16);
        }
        return (int) result;
    }
}
