package pl0.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import pl0.source.Span;

/** One operation on numbers. Its result stays within the range of a {@code double}, so none takes long. */
final class Calculation {
    private static final BigDecimal LARGEST = new BigDecimal(Double.MAX_VALUE);
    private static final int SMALLEST_EXPONENT = -307;
    private static final BigDecimal LARGEST_EXACT_POWER = BigDecimal.valueOf(9999);
    private static final MathContext FULL = new MathContext(Real.EXACT);

    private final Operation operation;
    private final Span span;
    private final Real a;
    private final Real b;
    private final int digits;

    /** An operation with one operand gets it twice. */
    Calculation(Step.Apply step, Real a, Real b) {
        this.operation = step.operation();
        this.span = step.span();
        this.a = a;
        this.b = b;
        this.digits = Math.min(a.digits(), b.digits());
    }

    /** Refuses a number that is too large, and makes 0 of one that is too small. */
    static Real inRange(Real number, Span span) {
        BigDecimal value = number.value();
        if (value.abs().compareTo(LARGEST) > 0) {
            throw new Failure(Problem.OVERFLOW, span);
        } else if (value.signum() == 0 || Real.exponent(value) < SMALLEST_EXPONENT) {
            return Real.exact(BigDecimal.ZERO);
        }
        BigDecimal rounded = value.round(FULL);
        return new Real(
                rounded, rounded.compareTo(value) == 0 ? number.digits() : Math.min(number.digits(), Real.DECIMAL));
    }

    Real result() {
        return inRange(compute(a.value(), b.value()), span);
    }

    private Real compute(BigDecimal x, BigDecimal y) {
        return switch (operation) {
            case NEGATE -> new Real(x.negate(), digits);
            case ADD -> sum(x, y);
            case SUBTRACT -> sum(x, y.negate());
            case MULTIPLY -> new Real(x.multiply(y), digits);
            case DIVIDE -> quotient(x, y);
            case DIV -> Real.exact(a.trusted().divideToIntegralValue(divisor(b.trusted())));
            case MOD -> new Real(a.trusted().remainder(divisor(b.trusted())), digits);
            case POWER, POW -> power(x);
            case ABS -> new Real(x.abs(), digits);
            case SQRT -> squareRoot(x);
            case CBRT -> viaDouble(StrictMath::cbrt);
            case EXP -> viaDouble(StrictMath::exp);
            case LN, LOG -> logarithm(StrictMath::log);
            case LG, LOG10 -> logarithm(StrictMath::log10);
            case LOG2 -> logarithm(value -> StrictMath.log(value) / StrictMath.log(2));
            case SIN -> viaDouble(value -> wave(StrictMath.sin(value), value));
            case COS -> viaDouble(value -> wave(StrictMath.cos(value), value));
            case TAN ->
                viaDouble(value ->
                        wave(StrictMath.cos(value), value) == 0 ? Double.NaN : wave(StrictMath.tan(value), value));
            case ASIN -> viaDouble(StrictMath::asin);
            case ACOS -> viaDouble(StrictMath::acos);
            case ATAN -> viaDouble(StrictMath::atan);
            case SINH -> viaDouble(StrictMath::sinh);
            case COSH -> viaDouble(StrictMath::cosh);
            case TANH -> viaDouble(StrictMath::tanh);
            case FLOOR -> whole(RoundingMode.FLOOR);
            case CEIL -> whole(RoundingMode.CEILING);
            case ROUND -> whole(RoundingMode.HALF_UP);
            case TRUNC -> whole(RoundingMode.DOWN);
            case MIN -> x.compareTo(y) <= 0 ? a : b;
            case MAX -> x.compareTo(y) >= 0 ? a : b;
        };
    }

    /** When all the trusted digits cancel, as in {@code sqrt(2)^2 - 2}, what is left is noise. */
    private Real sum(BigDecimal x, BigDecimal y) {
        BigDecimal sum = x.add(y);
        boolean isNoise = sum.abs().compareTo(x.abs().scaleByPowerOfTen(-digits)) < 0;
        return new Real(isNoise ? BigDecimal.ZERO : sum, digits);
    }

    private Real quotient(BigDecimal x, BigDecimal y) {
        BigDecimal quotient = x.divide(divisor(y), MathContext.DECIMAL128);
        if (quotient.multiply(y).compareTo(x) == 0) {
            return new Real(quotient, digits);
        }
        BigDecimal longer = x.divide(y, FULL); // That of two long integers may still be exact.
        return longer.multiply(y).compareTo(x) == 0 ? new Real(longer, digits) : inexact(quotient);
    }

    private BigDecimal divisor(BigDecimal y) {
        if (y.signum() == 0) {
            throw new Failure(Problem.DIVISION_BY_ZERO, span);
        }
        return y;
    }

    private Real power(BigDecimal x) {
        BigDecimal exponent = b.trusted();
        if (exponent.signum() < 0) {
            divisor(x);
        }
        if (!b.isInteger() || exponent.abs().compareTo(LARGEST_EXACT_POWER) > 0) {
            // A double holds the sign of a huge power no better than its parity.
            boolean isOdd = b.isInteger() && exponent.toBigInteger().testBit(0);
            double sign = x.signum() >= 0 ? 1 : !b.isInteger() ? Double.NaN : isOdd ? -1 : 1;
            return viaDouble(
                    base -> sign * StrictMath.pow(Math.abs(base), b.value().doubleValue()));
        }
        int times = exponent.abs().intValueExact();
        BigDecimal base = x.stripTrailingZeros();
        boolean fits = (long) base.precision() * times <= 10 * Real.EXACT;
        BigDecimal power = fits ? base.pow(times) : base.pow(times, MathContext.DECIMAL128);
        Real result = exponent.signum() < 0 ? quotient(BigDecimal.ONE, power) : new Real(power, a.digits());
        return fits || base.abs().compareTo(BigDecimal.ONE) == 0 ? result : inexact(result.value());
    }

    private Real squareRoot(BigDecimal x) {
        if (x.signum() < 0) {
            throw undefined();
        }
        BigDecimal root = x.sqrt(MathContext.DECIMAL128);
        return root.multiply(root).compareTo(x) == 0 ? new Real(root, digits) : inexact(root);
    }

    private Real logarithm(DoubleUnaryOperator function) {
        return viaDouble(value -> value > 0 ? function.applyAsDouble(value) : Double.NaN);
    }

    /** A double cannot hold pi, so the sine of it would miss 0 by the error of the argument. */
    private static double wave(double result, double argument) {
        return Math.abs(result) < Math.min(Math.ulp(argument), 1e-10) ? 0 : result;
    }

    private Real viaDouble(DoubleUnaryOperator function) {
        double result = function.applyAsDouble(a.value().doubleValue());
        if (Double.isNaN(result)) {
            throw undefined();
        } else if (Double.isInfinite(result)) {
            throw new Failure(Problem.OVERFLOW, span);
        }
        return new Real(BigDecimal.valueOf(result), Real.DOUBLE);
    }

    private Real whole(RoundingMode mode) {
        BigDecimal whole = a.trusted().setScale(0, mode);
        return whole.precision() > digits ? new Real(whole, digits) : Real.exact(whole);
    }

    private Real inexact(BigDecimal value) {
        return new Real(value, Math.min(digits, Real.DECIMAL));
    }

    private Failure undefined() {
        return new Failure(Problem.DOMAIN_ERROR, span, operation.symbol(), operation.arity() == 1 ? a : a + ", " + b);
    }
}
