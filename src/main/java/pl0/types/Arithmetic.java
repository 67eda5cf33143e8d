package pl0.types;

/**
 * What an integer is.
 *
 * @param wide 64 bits instead of 32
 * @param wraps whether overflow wraps around instead of being a run-time error
 */
public record Arithmetic(boolean wide, boolean wraps) {
    public static final Arithmetic DEFAULT = new Arithmetic(false, false);

    public int bits() {
        return wide ? 64 : 32;
    }

    public long min() {
        return wide ? Long.MIN_VALUE : Integer.MIN_VALUE;
    }

    public long max() {
        return wide ? Long.MAX_VALUE : Integer.MAX_VALUE;
    }
}
