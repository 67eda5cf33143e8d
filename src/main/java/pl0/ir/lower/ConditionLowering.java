package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Label;
import pl0.semantic.tree.Expression;
import pl0.source.Span;
import pl0.types.Type;

/** Short-circuit code: a condition has no value, only the textbook's two inherited labels, {@code true} and {@code false}. */
final class ConditionLowering implements Expression.Visitor<Void> {
    private final ExpressionLowering expressions;
    private final QuadWriter out;
    private final Label whenTrue;
    private final Label whenFalse;

    ConditionLowering(ExpressionLowering expressions, QuadWriter out, Label whenTrue, Label whenFalse) {
        this.expressions = expressions;
        this.out = out;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    @Override
    public Void visitComparison(Expression.Comparison comparison) {
        Operand left = expressions.valueBefore(comparison.left(), comparison.right());
        Operand right = expressions.value(comparison.right());
        if (left.isReal()) {
            left = out.compute(Op.COMPARE, left, right, Type.INTEGER, comparison.span());
            right = Operand.Constant.ZERO;
        }
        return test(Op.of(comparison.relation()), left, right, comparison.span());
    }

    @Override
    public Void visitOdd(Expression.Odd odd) {
        return test(Op.IF_ODD, expressions.value(odd.operand()), NONE, odd.span());
    }

    @Override
    public Void visitNot(Expression.Not not) {
        expressions.branch(not.operand(), /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
        return null;
    }

    @Override
    public Void visitAnd(Expression.And and) {
        Label right = new Label();
        expressions.branch(and.left(), right, whenFalse);
        out.placeIfUsed(right, and.span());
        return and.right().accept(this);
    }

    @Override
    public Void visitOr(Expression.Or or) {
        Label right = new Label();
        expressions.branch(or.left(), whenTrue, right);
        out.placeIfUsed(right, or.span());
        return or.right().accept(this);
    }

    @Override
    public Void visitLiteral(Expression.Literal literal) {
        return testValue(literal);
    }

    @Override
    public Void visitText(Expression.Text text) {
        return testValue(text);
    }

    @Override
    public Void visitAccess(Expression.Access access) {
        return testValue(access);
    }

    @Override
    public Void visitCall(Expression.Call call) {
        return testValue(call);
    }

    @Override
    public Void visitNegation(Expression.Negation negation) {
        return testValue(negation);
    }

    @Override
    public Void visitBinary(Expression.Binary binary) {
        return testValue(binary);
    }

    @Override
    public Void visitReal(Expression.Real real) {
        return testValue(real);
    }

    @Override
    public Void visitApply(Expression.Apply apply) {
        return testValue(apply);
    }

    /** Any other expression is computed, and holds unless it is 0. */
    private Void testValue(Expression expression) {
        return test(Op.IF_NOT_EQUAL, expressions.value(expression), Operand.Constant.ZERO, expression.span());
    }

    private Void test(Op branch, Operand a, Operand b, Span span) {
        out.emit(branch, a, b, whenTrue, span);
        out.jump(whenFalse, span);
        return null;
    }
}
