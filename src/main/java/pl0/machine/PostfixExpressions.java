package pl0.machine;

import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Intrinsic;
import pl0.source.Span;

/** Translates expressions for a machine with an operand stack. A condition's value is 1 or 0. */
final class PostfixExpressions implements Expression.Visitor<Void> {
    private final PostfixGenerator out;

    PostfixExpressions(PostfixGenerator out) {
        this.out = out;
    }

    @Override
    public Void visitLiteral(Expression.Literal literal) {
        out.literal(literal.value(), literal.span());
        return null;
    }

    @Override
    public Void visitText(Expression.Text text) {
        out.print(text);
        return null;
    }

    @Override
    public Void visitAccess(Expression.Access access) {
        out.load(access);
        return null;
    }

    @Override
    public Void visitCall(Expression.Call call) {
        out.call(call);
        return null;
    }

    @Override
    public Void visitNegation(Expression.Negation negation) {
        out.negate(negation);
        return null;
    }

    @Override
    public Void visitBinary(Expression.Binary binary) {
        binary.left().accept(this);
        binary.right().accept(this);
        out.operate(binary.operator(), binary.type(), binary.span());
        return null;
    }

    @Override
    public Void visitComparison(Expression.Comparison comparison) {
        comparison.left().accept(this);
        comparison.right().accept(this);
        if (comparison.left().type().isReal()) {
            out.compareReals(comparison.span());
            out.literal(0, comparison.span());
        }
        out.compare(comparison.relation(), comparison.span());
        return null;
    }

    @Override
    public Void visitOdd(Expression.Odd odd) {
        odd.operand().accept(this);
        out.odd(odd.span());
        return null;
    }

    @Override
    public Void visitNot(Expression.Not not) {
        return truthValue(not);
    }

    @Override
    public Void visitAnd(Expression.And and) {
        return truthValue(and);
    }

    @Override
    public Void visitOr(Expression.Or or) {
        return truthValue(or);
    }

    @Override
    public Void visitReal(Expression.Real real) {
        out.real(real);
        return null;
    }

    @Override
    public Void visitApply(Expression.Apply apply) {
        apply.operand().accept(this);
        if (apply.function() != Intrinsic.ORD) {
            out.apply(apply);
        }
        return null;
    }

    private Void truthValue(Expression condition) {
        Span span = condition.span();
        Label whenFalse = new Label();
        Label next = new Label();
        jumpUnless(condition, whenFalse);
        out.literal(1, span);
        out.jump(next, span);
        whenFalse.place(out.here());
        out.literal(0, span);
        next.place(out.here());
        return null;
    }

    /** Falls through if the condition holds. The three connectives are made of jumps; all else is computed and tested. */
    void jumpUnless(Expression condition, Label whenFalse) {
        Span span = condition.span();
        if (condition instanceof Expression.Not not) {
            jumpIf(not.operand(), whenFalse, span);
        } else if (condition instanceof Expression.And and) {
            jumpUnless(and.left(), whenFalse);
            jumpUnless(and.right(), whenFalse);
        } else if (condition instanceof Expression.Or or) {
            Label holds = new Label();
            jumpIf(or.left(), holds, span);
            jumpUnless(or.right(), whenFalse);
            holds.place(out.here());
        } else {
            condition.accept(this);
            out.jumpIfZero(whenFalse, span);
        }
    }

    private void jumpIf(Expression condition, Label target, Span span) {
        Label next = new Label();
        jumpUnless(condition, next);
        out.jump(target, span);
        next.place(out.here());
    }
}
