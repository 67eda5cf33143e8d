package pl0.semantic.check;

import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.ExpressionVisitor;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Type;
import pl0.types.Value;

/** Gives each expression its type, and checks that of its operands. It leaves names to a {@link ReferenceChecker}. */
public final class ExpressionChecker implements ExpressionVisitor<Expression> {
    private final Constants constants;
    private final Conversions conversions;
    private final Diagnostics diagnostics;
    private final ReferenceChecker references;

    public ExpressionChecker(Names names, Constants constants, Conversions conversions, Diagnostics diagnostics) {
        this.constants = constants;
        this.conversions = conversions;
        this.diagnostics = diagnostics;
        this.references = new ReferenceChecker(names, this, conversions, diagnostics);
    }

    /** The two checkers call each other, since indexes and arguments are expressions again. */
    ReferenceChecker references() {
        return references;
    }

    /** Checks an expression, and converts it to the wanted type. If that is the error type, any will do. */
    Expression check(Ast.Expression expression, Type wanted) {
        return conversions.convert(expression.accept(this), wanted, expression);
    }

    Expression condition(Ast.Expression expression) {
        return conversions.condition(expression.accept(this), expression);
    }

    /** Checks an expression for a user that takes no reals. */
    Expression integer(Ast.Expression expression, Phrase user) {
        return conversions.integer(expression.accept(this), user, expression);
    }

    @Override
    public Expression visitNumeral(Ast.Numeral numeral) {
        return Expression.of(constants.value(numeral), numeral.span());
    }

    @Override
    public Expression visitReal(Ast.Real real) {
        return Expression.of(constants.value(real), real.span());
    }

    @Override
    public Expression visitText(Ast.Text text) {
        return Constants.isChar(text)
                ? Expression.of(constants.value(text), text.span())
                : new Expression.Text(text.text(), text.span());
    }

    @Override
    public Expression visitFormatted(Ast.Formatted item) {
        diagnostics.report(Code.MISPLACED_WIDTH, item.width().span());
        return Conversions.invalid(item.value().accept(this));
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
        Expression checked = signed.operand().accept(this);
        Expression operand = conversions.convert(checked, numberType(checked, checked), signed.operand());
        return signed.negative() ? new Expression.Negation(operand, operand.type(), signed.operatorSpan()) : operand;
    }

    @Override
    public Expression visitBinary(Ast.Binary binary) {
        Operator operator = binary.operator();
        Expression left = binary.left().accept(this);
        Expression right = binary.right().accept(this);
        Type type = operator.takesReals() ? numberType(left, right) : Type.INTEGER;
        // If one operand has a mistake, its type is unknown, and so is the type that the other should have.
        if (!right.type().isError()) {
            left = operand(left, type, operator, binary.left());
        }
        if (!left.type().isError()) {
            right = operand(right, type, operator, binary.right());
        }
        ZeroDivisors.check(operator, binary.operatorSpan(), right, diagnostics);
        Expression whole = new Expression.Binary(operator, left, right, type, binary.operatorSpan());
        return type.isReal() ? unlessFaulty(whole, left, right) : whole;
    }

    private Expression operand(Expression value, Type type, Operator operator, Ast.Expression written) {
        return operator.takesReals()
                ? conversions.convert(value, type, written)
                : conversions.integer(
                        value, operator == Operator.DIV ? Term.KEYWORD.with("div") : Term.REMAINDER, written);
    }

    /** Arithmetic is on reals if either operand is one, and else on integers. */
    private static Type numberType(Expression left, Expression right) {
        return left.type().isReal() || right.type().isReal() ? Type.REAL : Type.INTEGER;
    }

    @Override
    public Expression visitParenthesized(Ast.Parenthesized parenthesized) {
        return parenthesized.inner().accept(this);
    }

    @Override
    public Expression visitComparison(Ast.Comparison comparison) {
        Relation relation = comparison.relation();
        Expression left = comparison.left().accept(this);
        Expression right = comparison.right().accept(this);
        if (left.type().is(Type.Kind.BOOLEAN) && right.type().is(Type.Kind.BOOLEAN)) {
            if (relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
                diagnostics.reportWithHelp(Code.UNORDERED_TYPE, comparison.operatorSpan(), Help.ORD_OF_BOOLEAN);
            }
        } else if (!left.type().isError() && !right.type().isError()) {
            Type type = numberType(left, right);
            left = conversions.convert(left, type, comparison.left());
            right = left.type().isError() ? right : conversions.convert(right, type, comparison.right());
        }
        return new Expression.Comparison(relation, left, right, comparison.operatorSpan());
    }

    @Override
    public Expression visitOdd(Ast.Odd odd) {
        return new Expression.Odd(integer(odd.operand(), Term.KEYWORD.with("odd")), odd.operatorSpan());
    }

    @Override
    public Expression visitNot(Ast.Not not) {
        Expression operand = condition(not.operand());
        return unlessFaulty(new Expression.Not(operand, not.operatorSpan()), operand, operand);
    }

    @Override
    public Expression visitAnd(Ast.And and) {
        Expression left = condition(and.left());
        Expression right = condition(and.right());
        return unlessFaulty(new Expression.And(left, right, and.operatorSpan()), left, right);
    }

    @Override
    public Expression visitOr(Ast.Or or) {
        Expression left = condition(or.left());
        Expression right = condition(or.right());
        return unlessFaulty(new Expression.Or(left, right, or.operatorSpan()), left, right);
    }

    /** After a mistake in an operand, the type that the whole was meant to have is unknown. */
    private static Expression unlessFaulty(Expression whole, Expression left, Expression right) {
        return left.type().isError() || right.type().isError() ? Conversions.invalid(whole) : whole;
    }

    @Override
    public Expression visitErroneous(Ast.Erroneous erroneous) {
        return Expression.of(Value.ERROR, erroneous.span());
    }
}
