package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.lower.ExpressionLowering.Location;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.types.Type;

/** Translates one item of an input or output statement. */
final class InputOutputLowering {
    private final ExpressionLowering expressions;
    private final QuadWriter out;

    InputOutputLowering(ExpressionLowering expressions, QuadWriter out) {
        this.expressions = expressions;
        this.out = out;
    }

    void read(Expression.Access access, Span span) {
        Op op = access.type().is(Type.Kind.CHAR) ? Op.READ_CHAR : Op.READ;
        Location target = expressions.locate(access);
        if (target.variable().isArray()) {
            expressions.store(out.compute(op, NONE, NONE, access.type(), span), target, span);
        } else {
            out.emit(op, NONE, NONE, target.variable(), span);
        }
    }

    void write(Statement.Item item, Span span) {
        Expression width = item.width();
        Expression decimals = item.decimals();
        Op op = switch (item.value().type().kind()) {
            case CHAR -> Op.WRITE_CHAR;
            case BOOLEAN -> Op.WRITE_BOOLEAN;
            default -> decimals == null ? Op.WRITE : Op.WRITE_FIXED;
        };
        if (width == null) {
            out.emit(op, expressions.value(item.value()), NONE, NONE, span);
            return;
        }
        boolean decimalsCall = decimals != null && expressions.calls(decimals);
        Operand value =
                expressions.keep(expressions.value(item.value()), decimalsCall || expressions.calls(width), span);
        Operand columns = expressions.keep(expressions.value(width), decimalsCall, span);
        if (decimals != null) {
            out.emit(Op.DECIMALS, expressions.value(decimals), NONE, NONE, span);
        }
        out.emit(op, value, columns, NONE, span);
    }
}
