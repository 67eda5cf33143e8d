package pl0.types;

/**
 * What an integer is.
 *
 * @param bits 16, 32 or 64
 * @param wraps whether overflow wraps around instead of being a run-time error
 */
public record Arithmetic(int bits, boolean wraps) {
    public static final Arithmetic DEFAULT = new Arithmetic(32, false);

    /** With 64 bits if it is wide, and else with 32. */
    public Arithmetic(boolean wide, boolean wraps) {
        this(wide ? 64 : 32, wraps);
    }

    /** Whether an integer needs a Java {@code long}. */
    public boolean wide() {
        return bits == 64;
    }

    public long min() {
        return -1L << (bits - 1);
    }

    public long max() {
        return ~min();
    }

    /** The integer that a result wraps around to. */
    public long wrap(long result) {
        return result << (64 - bits) >> (64 - bits);
    }
}
