package pl0.semantic.check;

import java.util.OptionalLong;
import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;
import pl0.syntax.ast.Operator;

/** Warns of a divisor that is made of numbers and constants and comes to 0. */
final class ZeroDivisors {
    /** Divisors nest, so following each to its leaves would take quadratic time. */
    private static final int DEEPEST = 8;

    private ZeroDivisors() {}

    static void check(Operator operator, Span place, Expression right, Diagnostics diagnostics) {
        if ((operator == Operator.DIVIDE || operator == Operator.DIV || operator == Operator.MODULO)
                && value(right, DEEPEST).orElse(1) == 0) {
            diagnostics.reportWithHelp(Code.ZERO_DIVISOR, place, Help.FAILS_WHEN_RUN);
        }
    }

    private static OptionalLong value(Expression expression, int depth) {
        if (expression instanceof Expression.Literal literal && !literal.type().isError()) {
            return OptionalLong.of(literal.value());
        }
        if (expression instanceof Expression.Real real && real.value() == 0) {
            return OptionalLong.of(0);
        }
        if (depth > 0 && expression instanceof Expression.Negation negation) {
            return apply(Operator.SUBTRACT, OptionalLong.of(0), value(negation.operand(), depth - 1));
        }
        if (depth > 0 && expression instanceof Expression.Binary binary) {
            return apply(binary.operator(), value(binary.left(), depth - 1), value(binary.right(), depth - 1));
        }
        return OptionalLong.empty();
    }

    private static OptionalLong apply(Operator operator, OptionalLong left, OptionalLong right) {
        if (left.isEmpty() || right.isEmpty()) {
            return OptionalLong.empty();
        }
        long a = left.getAsLong();
        long b = right.getAsLong();
        try {
            return OptionalLong.of(
                    switch (operator) {
                        case ADD -> Math.addExact(a, b);
                        case SUBTRACT -> Math.subtractExact(a, b);
                        case MULTIPLY -> Math.multiplyExact(a, b);
                        case DIVIDE, DIV -> a / b;
                        case MODULO -> a % b;
                    });
        } catch (ArithmeticException hasNoValue) {
            return OptionalLong.empty();
        }
    }
}
