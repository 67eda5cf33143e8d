package pl0.ir.lower;

import java.util.IdentityHashMap;
import java.util.List;
import pl0.semantic.tree.Expression;

/** Finds out whether an expression has a call in it. */
final class CallFinder implements Expression.Visitor<Boolean> {
    /** Each operator asks about its right operand, so without these answers deep nesting would take quadratic time. */
    private final IdentityHashMap<Expression, Boolean> known = new IdentityHashMap<>();

    /** The index of the last expression that calls, or -1. */
    int lastThatCalls(List<Expression> expressions) {
        int last = expressions.size() - 1;
        while (last >= 0 && !expressions.get(last).accept(this)) {
            last--;
        }
        return last;
    }

    @Override
    public Boolean visitLiteral(Expression.Literal literal) {
        return false;
    }

    @Override
    public Boolean visitText(Expression.Text text) {
        return false;
    }

    @Override
    public Boolean visitAccess(Expression.Access access) {
        return lastThatCalls(access.indexes()) >= 0;
    }

    @Override
    public Boolean visitCall(Expression.Call call) {
        return true;
    }

    @Override
    public Boolean visitNegation(Expression.Negation negation) {
        return negation.operand().accept(this);
    }

    @Override
    public Boolean visitBinary(Expression.Binary binary) {
        return either(binary, binary.left(), binary.right());
    }

    @Override
    public Boolean visitComparison(Expression.Comparison comparison) {
        return either(comparison, comparison.left(), comparison.right());
    }

    @Override
    public Boolean visitOdd(Expression.Odd odd) {
        return odd.operand().accept(this);
    }

    @Override
    public Boolean visitNot(Expression.Not not) {
        return not.operand().accept(this);
    }

    @Override
    public Boolean visitAnd(Expression.And and) {
        return either(and, and.left(), and.right());
    }

    @Override
    public Boolean visitOr(Expression.Or or) {
        return either(or, or.left(), or.right());
    }

    @Override
    public Boolean visitReal(Expression.Real real) {
        return false;
    }

    @Override
    public Boolean visitApply(Expression.Apply apply) {
        return apply.operand().accept(this);
    }

    private boolean either(Expression whole, Expression left, Expression right) {
        Boolean calls = known.get(whole);
        if (calls == null) {
            calls = left.accept(this) || right.accept(this);
            known.put(whole, calls);
        }
        return calls;
    }
}
