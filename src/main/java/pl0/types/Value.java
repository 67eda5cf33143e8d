package pl0.types;

/**
 * A value that is known at compile time.
 *
 * @param bits the integer, the char's code, 1 or 0 for a boolean, or the IEEE bits of a real
 */
public record Value(Type type, long bits) {
    /** The value of whatever has a mistake. */
    public static final Value ERROR = new Value(Type.ERROR, 0);

    public static Value integer(long value) {
        return new Value(Type.INTEGER, value);
    }

    public static Value real(double value) {
        return new Value(Type.REAL, Double.doubleToLongBits(value));
    }

    public double asReal() {
        return Double.longBitsToDouble(bits);
    }
}
