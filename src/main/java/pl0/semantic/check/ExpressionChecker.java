package pl0.semantic.check;

import java.util.List;
import java.util.OptionalLong;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Condition;
import pl0.semantic.tree.Expression;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Span;
import pl0.syntax.ast.Ast;

/** Checks expressions and conditions. It leaves the names in them to a {@link ReferenceChecker}. */
public final class ExpressionChecker {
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

    Expression check(Ast.Expression expression) {
        if (expression instanceof Ast.Numeral numeral) {
            OptionalLong value = constants.value(numeral);
            return value.isPresent()
                    ? new Expression.Literal(value.getAsLong(), numeral.span())
                    : standIn(numeral.span());
        }
        if (expression instanceof Ast.Reference reference) {
            Expression value = references.value(reference);
            return value != null ? value : standIn(reference.span());
        }
        if (expression instanceof Ast.Binary binary) {
            Expression left = check(binary.left());
            Expression right = check(binary.right());
            ZeroDivisors.check(binary.operator(), binary.operatorSpan(), right, diagnostics);
            return new Expression.Binary(binary.operator(), left, right, binary.operatorSpan());
        }
        if (expression instanceof Ast.Signed signed) {
            return signed(signed);
        }
        if (expression instanceof Ast.Parenthesized parenthesized) {
            return check(parenthesized.inner());
        }
        if (expression instanceof Ast.Text) {
            diagnostics.report(Code.MISPLACED_STRING, expression.span());
        }
        return standIn(expression.span());
    }

    private Expression signed(Ast.Signed signed) {
        if (!signed.negative()) {
            return check(signed.operand());
        }
        if (signed.operand() instanceof Ast.Numeral numeral) {
            return constants.negatedNumber(signed, numeral);
        }
        return new Expression.Negation(check(signed.operand()), signed.operatorSpan());
    }

    Condition check(Ast.Condition condition) {
        if (condition instanceof Ast.Comparison comparison) {
            return new Condition.Comparison(
                    comparison.relation(),
                    check(comparison.left()),
                    check(comparison.right()),
                    comparison.operatorSpan());
        }
        if (condition instanceof Ast.Odd odd) {
            return new Condition.Odd(check(odd.operand()), odd.operatorSpan());
        }
        if (condition instanceof Ast.Not not) {
            return new Condition.Not(check(not.operand()), not.operatorSpan());
        }
        if (condition instanceof Ast.And and) {
            return new Condition.And(check(and.left()), check(and.right()), and.operatorSpan());
        }
        if (condition instanceof Ast.Or or) {
            return new Condition.Or(check(or.left()), check(or.right()), or.operatorSpan());
        }
        return new Condition.Odd(standIn(condition.span()), condition.span());
    }

    /** Takes the place of an expression whose mistake has been reported. It is a variable, so its value is unknown. */
    static Expression standIn(Span span) {
        Symbol.Variable unknown = new Symbol.Variable("", 0, span, Symbol.Variable.Kind.DECLARED, 0, List.of());
        return new Expression.Access(unknown, List.of(), span);
    }
}
