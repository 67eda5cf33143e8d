package pl0.opt.analysis;

import org.jspecify.annotations.Nullable;
import pl0.ir.Op;
import pl0.types.Arithmetic;

/** The integers from {@code low} to {@code high}, and arithmetic on such intervals. */
public record Range(long low, long high) {
    /**
     * What an operation gives.
     *
     * @param values the results for those operands that do not make it overflow or divide by zero
     */
    public record Outcome(Range values, boolean mayOverflow, boolean mayDivideByZero) {}

    static Range of(long value) {
        return new Range(value, value);
    }

    static Range all(Arithmetic arithmetic) {
        // The code of a character may be larger than any 16-bit result.
        return new Range(arithmetic.min(), Math.max(arithmetic.max(), Character.MAX_CODE_POINT));
    }

    boolean contains(long value) {
        return low <= value && value <= high;
    }

    Range union(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    @Nullable
    Range intersect(long from, long to) {
        return Math.max(low, from) > Math.min(high, to) ? null : new Range(Math.max(low, from), Math.min(high, to));
    }

    /** The part of this range that can pass a comparison with some member of the other. */
    @Nullable
    Range satisfying(Op branch, Range other) {
        return switch (branch) {
            case IF_EQUAL -> intersect(other.low, other.high);
            case IF_LESS -> other.high == Long.MIN_VALUE ? null : intersect(low, other.high - 1);
            case IF_LESS_OR_EQUAL -> intersect(low, other.high);
            case IF_GREATER -> other.low == Long.MAX_VALUE ? null : intersect(other.low + 1, high);
            case IF_GREATER_OR_EQUAL -> intersect(other.low, high);
            case IF_NOT_EQUAL -> other.low == other.high ? without(other.low) : this;
            default -> this;
        };
    }

    /** An interval can lose a member only at one of its ends. */
    private @Nullable Range without(long value) {
        if (low == high) {
            return low == value ? null : this;
        }
        return new Range(low == value ? low + 1 : low, high == value ? high - 1 : high);
    }

    public static Outcome apply(Op op, Range a, Range b, Arithmetic arithmetic) {
        if (op == Op.NEGATE) {
            return corners(Op.SUBTRACT, of(0), a, arithmetic);
        } else if (op == Op.MODULO) {
            // Smaller than the divisor, no larger than the dividend, and of the dividend's sign.
            long largest = Math.max(0, Math.max(b.high > 0 ? b.high - 1 : 0, b.low < 0 ? -(b.low + 1) : 0));
            Range values = new Range(Math.max(Math.min(a.low, 0), -largest), Math.min(Math.max(a.high, 0), largest));
            return new Outcome(values, false, b.contains(0));
        } else if (op == Op.DIVIDE && b.contains(0)) {
            Outcome largest = corners(op, a, new Range(b.low < 0 ? -1 : 1, 1), arithmetic);
            return new Outcome(largest.values.union(of(0)), largest.mayOverflow, true);
        }
        return corners(op, a, b, arithmetic);
    }

    /** The least and the greatest result are among the four that the ends of the two ranges give. */
    private static Outcome corners(Op op, Range a, Range b, Arithmetic arithmetic) {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        boolean overflows = false;
        for (int corner = 0; corner < 4; corner++) {
            long x = corner < 2 ? a.low : a.high;
            long y = corner % 2 == 0 ? b.low : b.high;
            int beyond = beyondLong(op, x, y);
            long exact = beyond == 0 ? inLong(op, x, y) : beyond > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
            long clamped = Math.max(arithmetic.min(), Math.min(arithmetic.max(), exact));
            overflows |= beyond != 0 || clamped != exact;
            low = Math.min(low, clamped);
            high = Math.max(high, clamped);
        }
        return new Outcome(new Range(low, high), overflows, false);
    }

    private static long inLong(Op op, long x, long y) {
        return op == Op.ADD ? x + y : op == Op.SUBTRACT ? x - y : op == Op.MULTIPLY ? x * y : x / y;
    }

    /** 1 if the true result is above every long, -1 if it is below, else 0. */
    private static int beyondLong(Op op, long x, long y) {
        long wrapped = inLong(op, x, y);
        return switch (op) {
            case ADD -> ((x ^ wrapped) & (y ^ wrapped)) >= 0 ? 0 : x < 0 ? -1 : 1;
            case SUBTRACT -> ((x ^ y) & (x ^ wrapped)) >= 0 ? 0 : x < 0 ? -1 : 1;
            case MULTIPLY -> Math.multiplyHigh(x, y) == wrapped >> (Long.SIZE - 1) ? 0 : (x ^ y) < 0 ? -1 : 1;
            default -> x == Long.MIN_VALUE && y == -1 ? 1 : 0;
        };
    }

    // Spelt out, because a record's own methods take long to link at start-up.

    @Override
    public boolean equals(Object other) {
        return other instanceof Range range && range.low == low && range.high == high;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * low + high);
    }
}
