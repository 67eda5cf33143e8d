package pl0.eval;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A decimal number, and how many of its digits can be trusted. Decimal arithmetic makes {@code 0.1 + 0.2} be 0.3, and
 * counting the digits makes {@code 1 / 3 * 3} be 1.
 */
public record Real(BigDecimal value, int digits) {
    /** More than any integer in range has. */
    static final int EXACT = 400;

    /** What is trusted of a quotient or a square root, which are worked out to 34. */
    static final int DECIMAL = 30;

    /** What is trusted of a {@code double}, and what is printed of a number that is not exact. */
    static final int DOUBLE = 15;

    private static final int SMALLEST_PLAIN_EXPONENT = -10;

    static Real exact(BigDecimal value) {
        return new Real(value, EXACT);
    }

    /** Without the digits that are only noise. */
    BigDecimal trusted() {
        return value.round(new MathContext(digits));
    }

    boolean isInteger() {
        return trusted().stripTrailingZeros().scale() <= 0;
    }

    /** The power of ten of the first digit. */
    static long exponent(BigDecimal number) {
        return (long) number.precision() - number.scale() - 1;
    }

    /** An exact integer or a short exact decimal in full, and any other number to 15 digits. */
    @Override
    public String toString() {
        BigDecimal full = value.stripTrailingZeros();
        boolean inFull = digits == EXACT && (full.scale() <= 0 || full.precision() <= DECIMAL);
        BigDecimal shown = inFull ? full : full.round(new MathContext(DOUBLE)).stripTrailingZeros();
        long exponent = exponent(shown);
        if (exponent >= SMALLEST_PLAIN_EXPONENT && (inFull || exponent < DOUBLE)) {
            return shown.toPlainString();
        }
        return shown.scaleByPowerOfTen((int) -exponent).toPlainString() + "e" + exponent;
    }
}
