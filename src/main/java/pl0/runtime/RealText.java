package pl0.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reads and prints reals. The digits come from {@link BigDecimal}, since a double's own differ between JDKs. */
public final class RealText {
    private static final int DIGITS = 15;
    private static final int LEAST_PLAIN_EXPONENT = -4;

    /** Longer input is no real that anyone means, and would take long to convert. */
    private static final int LONGEST_INPUT = 10_000;

    private static final int LONGEST_SHOWN = 40;

    private RealText() {}

    /** As C's {@code %.15g} gives it, but 0 has no sign. */
    public static String of(double real) {
        return of(real, DIGITS);
    }

    /** A literal that reads back as exactly this real, for listings. */
    public static String literal(double real) {
        if (real == 0) {
            return Double.doubleToRawLongBits(real) < 0 ? "-0.0" : "0.0";
        }
        int digits = DIGITS;
        while (Double.parseDouble(of(real, digits)) != real) {
            digits++;
        }
        String text = of(real, digits);
        return text.contains(".") || text.contains("e") ? text : text + ".0";
    }

    private static String of(double real, int digits) {
        if (real == 0) {
            return "0";
        }
        BigDecimal rounded = new BigDecimal(real)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < digits) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    public static void write(Output out, double real) {
        out.writeItem(of(real), true, true);
    }

    public static void write(Output out, double real, long width) {
        Items.padded(out, of(real), true, width);
    }

    public static void writeFixed(Output out, double real, long width) {
        fixed(out, new BigDecimal(real), width);
    }

    public static void writeFixed(Output out, long integer, long width) {
        fixed(out, BigDecimal.valueOf(integer), width);
    }

    /** As C's {@code %w.df} gives it, which keeps the sign of a number that is rounded to 0. A zero has no sign. */
    private static void fixed(Output out, BigDecimal number, long width) {
        String digits =
                number.abs().setScale(out.decimals, RoundingMode.HALF_EVEN).toPlainString();
        Items.padded(out, number.signum() < 0 ? "-" + digits : digits, true, width);
    }

    public static double read(Input in) {
        StringBuilder word = new StringBuilder();
        int c = in.firstOfNumber();
        for (; c != Characters.END && !Input.isSeparator(c) && word.length() < LONGEST_INPUT; c = in.next()) {
            word.appendCodePoint(Input.printable(c));
        }
        in.unread(c);
        String text = word.toString();
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        if (text.length() >= LONGEST_INPUT
                || !text.matches("[+-]?([0-9]++\\.|([0-9]++|[0-9]*+\\.[0-9]++)([eE][+-]?[0-9]++)?)")) {
            throw new Fault("the input '" + shown + "' is not a number", "输入 '" + shown + "' 不是数");
        }
        double real = Double.parseDouble(text);
        if (Double.isInfinite(real)) {
            throw new Fault("the input " + shown + " is too large for a real", "输入 " + shown + " 超出实数的范围");
        }
        return real;
    }
}
