package pl0.semantic.check;

import java.math.BigInteger;
import java.util.OptionalLong;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.types.Arithmetic;
import pl0.types.Type;

/** Works out numbers, constants and array bounds. An empty result means that a mistake has been reported. */
public final class Constants {
    /** No 64-bit integer has more. Converting takes quadratic time, so longer numbers are refused unread. */
    private static final int MOST_DIGITS = 19;

    private final Arithmetic arithmetic;
    private final Names names;
    private final SizeChecker sizes;
    private final Diagnostics diagnostics;

    public Constants(Arithmetic arithmetic, Names names, SizeChecker sizes, Diagnostics diagnostics) {
        this.arithmetic = arithmetic;
        this.names = names;
        this.sizes = sizes;
        this.diagnostics = diagnostics;
    }

    /** A number or a constant's name, perhaps with a sign. */
    OptionalLong value(Ast.Expression value) {
        boolean negative = value instanceof Ast.Signed signed && signed.negative();
        Ast.Expression operand = value instanceof Ast.Signed signed ? signed.operand() : value;
        if (operand instanceof Ast.Numeral numeral) {
            return number(numeral, negative, value.span());
        }
        if (operand instanceof Ast.Reference reference) {
            return named(reference.name(), negative, value.span());
        }
        return OptionalLong.empty();
    }

    private OptionalLong number(Ast.Numeral numeral, boolean negative, Span span) {
        if (!sizes.allowsDigits(numeral)) {
            return OptionalLong.empty();
        }
        String digits = numeral.digits();
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        String sign = negative ? "-" : "";
        if (digits.length() - first > MOST_DIGITS) {
            diagnostics.report(Code.NUMBER_TOO_LARGE, span, sign + digits, arithmetic.bits());
            return OptionalLong.empty();
        }
        return fit(new BigInteger(sign + digits.substring(first)), span);
    }

    private OptionalLong named(Ast.Name name, boolean negative, Span span) {
        Symbol symbol = names.resolve(name);
        if (symbol instanceof Symbol.Constant constant) {
            names.recordUse(constant, name);
            // The smallest integer is the one whose negation overflows, and it wraps around to itself.
            boolean unchanged = !negative || (arithmetic.wraps() && constant.value() == arithmetic.min());
            return unchanged
                    ? OptionalLong.of(constant.value())
                    : fit(BigInteger.valueOf(constant.value()).negate(), span);
        }
        if (symbol != null) {
            names.reportMisuse(Code.NOT_A_CONSTANT, name, symbol);
        }
        return OptionalLong.empty();
    }

    private OptionalLong fit(BigInteger value, Span span) {
        if (value.bitLength() < arithmetic.bits()) {
            return OptionalLong.of(value.longValue());
        }
        if (value.bitLength() < Long.SIZE) {
            diagnostics.reportWithHelp(Code.NUMBER_TOO_LARGE, span, Help.WIDER_INTEGERS, value, arithmetic.bits());
        } else {
            diagnostics.report(Code.NUMBER_TOO_LARGE, span, value, arithmetic.bits());
        }
        return OptionalLong.empty();
    }

    static Expression literal(OptionalLong value, Span span) {
        return new Expression.Literal(value.orElse(0), value.isPresent() ? Type.INTEGER : Type.ERROR, span);
    }

    /** {@code -5} negates the literal 5, as listings show. Only the smallest integer has no positive twin to negate. */
    Expression negatedNumber(Ast.Signed signed, Ast.Numeral numeral) {
        OptionalLong number = number(numeral, true, signed.span());
        if (number.isEmpty()) {
            return literal(number, signed.span());
        }
        long value = number.getAsLong();
        return value == arithmetic.min()
                ? literal(number, signed.span())
                : new Expression.Negation(
                        literal(OptionalLong.of(-value), numeral.span()), Type.INTEGER, signed.operatorSpan());
    }
}
