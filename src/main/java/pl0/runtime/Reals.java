package pl0.runtime;

/** The operations on reals that can fail. No result is ever infinite or NaN. */
public final class Reals {
    private Reals() {}

    public static double add(double a, double b) {
        return finite(a + b, a, "+", b);
    }

    public static double subtract(double a, double b) {
        return finite(a - b, a, "-", b);
    }

    public static double multiply(double a, double b) {
        return finite(a * b, a, "*", b);
    }

    public static double divide(double a, double b) {
        return finite(a / b, a, "/", b);
    }

    private static double finite(double result, double a, String operator, double b) {
        if (Double.isFinite(result)) {
            return result;
        }
        throw failure(a, operator, b);
    }

    private static Fault failure(double a, String operator, double b) {
        String right = RealText.of(b);
        String expression = RealText.of(a) + " " + operator + " " + (b < 0 ? "(" + right + ")" : right);
        return b == 0
                ? new Fault("division by zero: " + expression, "除数为零：" + expression)
                : new Fault(
                        "real overflow: " + expression + " is too large for a real", "实数溢出：" + expression + " 超出实数的范围");
    }

    public static double[] allocate(long elements, String array) {
        try {
            return new double[(int) Math.min(elements, Integer.MAX_VALUE)];
        } catch (OutOfMemoryError e) {
            throw Fault.arrayTooLarge(array, elements);
        }
    }

    public static double sqrt(double a) {
        if (a < 0) {
            throw Functions.negativeRoot(RealText.of(a));
        }
        return Math.sqrt(a);
    }

    public static long trunc(double a, int bits) {
        return integer(a < 0 ? Math.ceil(a) : Math.floor(a), "trunc", a, bits);
    }

    /** Halves go away from zero. Adding 0.5 first would round the real just below a half up too. */
    public static long round(double a, int bits) {
        double whole = Math.floor(Math.abs(a));
        return integer(Math.copySign(Math.abs(a) - whole >= 0.5 ? whole + 1 : whole, a), "round", a, bits);
    }

    private static long integer(double whole, String function, double a, int bits) {
        double least = (double) (-1L << (bits - 1));
        if (whole < least || whole >= -least) {
            throw Fault.overflow(function + "(" + RealText.of(a) + ")", bits);
        }
        return (long) whole;
    }
}
