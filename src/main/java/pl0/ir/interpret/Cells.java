package pl0.ir.interpret;

import pl0.runtime.Int32;
import pl0.runtime.Int64;

/** A row of integers, or of the bits of reals, in the {@link Interpreter}'s memory. A 32-bit array takes no more room than on the JVM. */
final class Cells {
    /** Roughly what the Java objects of one row take, apart from its cells. */
    static final int OWN_BYTES = 48;

    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};

    private final int[] ints;
    private final long[] longs;

    private Cells(int[] ints, long[] longs) {
        this.ints = ints;
        this.longs = longs;
    }

    static Cells over(long[] longs) {
        return new Cells(NO_INTS, longs);
    }

    static Cells allocate(long elements, boolean wide, String array) {
        return wide ? over(Int64.allocate(elements, array)) : new Cells(Int32.allocate(elements, array), NO_LONGS);
    }

    static Cells zeros(int count, boolean wide) {
        return wide ? over(new long[count]) : new Cells(new int[count], NO_LONGS);
    }

    long get(long offset) {
        return ints.length > 0 ? ints[(int) offset] : longs[(int) offset];
    }

    void set(long offset, long value) {
        if (ints.length > 0) {
            ints[(int) offset] = (int) value;
        } else {
            longs[(int) offset] = value;
        }
    }
}
