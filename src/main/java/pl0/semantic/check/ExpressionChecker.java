package pl0.semantic.check;

import java.util.List;
import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ExpressionVisitor;
import pl0.types.Type;

/** Gives each expression its type, and checks that of its operands. It leaves names to a {@link ReferenceChecker}. */
public final class ExpressionChecker implements ExpressionVisitor<Expression> {
    private final Constants constants;
    private final Diagnostics diagnostics;
    private final ReferenceChecker references;

    public ExpressionChecker(Names names, Constants constants, Diagnostics diagnostics) {
        this.constants = constants;
        this.diagnostics = diagnostics;
        this.references = new ReferenceChecker(names, this, diagnostics);
    }

    /** The two checkers call each other, since indexes and arguments are expressions again. */
    ReferenceChecker references() {
        return references;
    }

    /** Checks an expression that must have the wanted type. If that is the error type, any will do. */
    Expression check(Ast.Expression expression, Type wanted) {
        return require(wanted, expression.accept(this), expression);
    }

    Expression require(Type wanted, Expression checked, Ast.Expression written) {
        Type found = checked.type();
        if (found.isError() || wanted.isError() || found.kind() == wanted.kind()) {
            return checked;
        }
        if (wanted.is(Type.Kind.BOOLEAN)) {
            diagnostics.reportWithHelp(Code.MISSING_COMPARISON, written.span(), Help.ADD_COMPARISON);
        } else if (found.is(Type.Kind.BOOLEAN)) {
            diagnostics.report(
                    Code.CONDITION_AS_NUMBER, written.withoutParentheses().span());
        } else {
            diagnostics.report(
                    Code.MISPLACED_STRING, written.withoutParentheses().span());
        }
        return checked;
    }

    @Override
    public Expression visitNumeral(Ast.Numeral numeral) {
        return Constants.literal(constants.value(numeral), numeral.span());
    }

    @Override
    public Expression visitText(Ast.Text text) {
        return new Expression.Text(text.text(), text.span());
    }

    @Override
    public Expression visitReference(Ast.Reference reference) {
        return references.value(reference);
    }

    @Override
    public Expression visitSigned(Ast.Signed signed) {
        if (signed.negative() && signed.operand() instanceof Ast.Numeral numeral) {
            return constants.negatedNumber(signed, numeral);
        }
        Expression operand = check(signed.operand(), Type.INTEGER);
        if (!operand.type().is(Type.Kind.INTEGER)) {
            return new Expression.Negation(operand, Type.ERROR, signed.operatorSpan());
        }
        return signed.negative() ? new Expression.Negation(operand, Type.INTEGER, signed.operatorSpan()) : operand;
    }

    @Override
    public Expression visitBinary(Ast.Binary binary) {
        Operands operands = numbers(binary.left(), binary.right());
        ZeroDivisors.check(binary.operator(), binary.operatorSpan(), operands.right(), diagnostics);
        return new Expression.Binary(
                binary.operator(), operands.left(), operands.right(), Type.INTEGER, binary.operatorSpan());
    }

    @Override
    public Expression visitParenthesized(Ast.Parenthesized parenthesized) {
        return parenthesized.inner().accept(this);
    }

    @Override
    public Expression visitComparison(Ast.Comparison comparison) {
        Operands operands = numbers(comparison.left(), comparison.right());
        return new Expression.Comparison(
                comparison.relation(), operands.left(), operands.right(), comparison.operatorSpan());
    }

    @Override
    public Expression visitOdd(Ast.Odd odd) {
        return new Expression.Odd(check(odd.operand(), Type.INTEGER), odd.operatorSpan());
    }

    @Override
    public Expression visitNot(Ast.Not not) {
        Expression operand = check(not.operand(), Type.BOOLEAN);
        return connective(new Expression.Not(operand, not.operatorSpan()), operand, operand);
    }

    @Override
    public Expression visitAnd(Ast.And and) {
        Expression left = check(and.left(), Type.BOOLEAN);
        Expression right = check(and.right(), Type.BOOLEAN);
        return connective(new Expression.And(left, right, and.operatorSpan()), left, right);
    }

    @Override
    public Expression visitOr(Ast.Or or) {
        Expression left = check(or.left(), Type.BOOLEAN);
        Expression right = check(or.right(), Type.BOOLEAN);
        return connective(new Expression.Or(left, right, or.operatorSpan()), left, right);
    }

    /** With a number as its operand, a connective may have been meant to give a number too, as it does in C. */
    private static Expression connective(Expression whole, Expression left, Expression right) {
        return left.type().is(Type.Kind.BOOLEAN) && right.type().is(Type.Kind.BOOLEAN)
                ? whole
                : ReferenceChecker.unknown(new Ast.Name("", whole.span()), List.of(whole));
    }

    @Override
    public Expression visitErroneous(Ast.Erroneous erroneous) {
        return new Expression.Literal(0, Type.ERROR, erroneous.span());
    }

    private record Operands(Expression left, Expression right) {}

    /** If one operand has a mistake, its type is unknown, and so is the type that the other should have. */
    private Operands numbers(Ast.Expression left, Ast.Expression right) {
        Operands checked = new Operands(left.accept(this), right.accept(this));
        if (!checked.left().type().isError() && !checked.right().type().isError()) {
            require(Type.INTEGER, checked.left(), left);
            require(Type.INTEGER, checked.right(), right);
        }
        return checked;
    }
}
