package pl0.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Help;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.Ast.Brackets;
import pl0.syntax.ast.Ast.Expression;
import pl0.syntax.ast.Ast.Node;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.syntax.grammar.ParseNode;
import pl0.syntax.grammar.Pl0BaseVisitor;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.TokenKind;

/** Builds expressions. Each method builds one node from children that are built already. */
class ExpressionBuilder extends Pl0BaseVisitor<Node> {
    final Leaves leaves;
    final List<Diagnostic> errors;

    ExpressionBuilder(Leaves leaves, List<Diagnostic> errors) {
        this.leaves = leaves;
        this.errors = errors;
    }

    @Override
    public Node visitCondition(Pl0Parser.ConditionContext condition) {
        return chain(condition);
    }

    @Override
    public Node visitConjunct(Pl0Parser.ConjunctContext conjunct) {
        return chain(conjunct);
    }

    @Override
    public Node visitNegation(Pl0Parser.NegationContext negation) {
        if (negation.getChildCount() == 1) {
            return child(negation, 0);
        }
        Span operator = Leaves.span(negation.start);
        return negation.start.getType() == Pl0Parser.ODD
                ? new Ast.Odd(operator, child(negation, 1), negation.span())
                : new Ast.Not(operator, child(negation, 1), negation.span());
    }

    @Override
    public Node visitComparison(Pl0Parser.ComparisonContext comparison) {
        if (comparison.getChildCount() > 3) {
            errors.add(error(Code.CHAINED_COMPARISON, Leaves.span(token(comparison, 3)))
                    .withHelp(Help.JOIN_WITH_AND));
            return new Ast.Erroneous(comparison.span());
        }
        return chain(comparison);
    }

    @Override
    public Node visitExpression(Pl0Parser.ExpressionContext expression) {
        return chain(expression);
    }

    /** The grammar gives every sign to a factor, but the one that leads an expression belongs to the whole term. */
    @Override
    public Node visitTerm(Pl0Parser.TermContext term) {
        if (term.getChildCount() > 1
                && term.getParent().getChildCount() == 1
                && child(term, 0) instanceof Ast.Signed sign) {
            Expression unsigned =
                    chain(term, sign.operand(), sign.operand().span().start());
            return signed(term.start, unsigned);
        }
        return chain(term);
    }

    @Override
    public Node visitFactor(Pl0Parser.FactorContext factor) {
        Token first = factor.start;
        return switch (first.getType()) {
            case Pl0Parser.NUMBER, Pl0Parser.REAL, Pl0Parser.STRING -> leaves.literal(first);
            case Pl0Parser.PLUS, Pl0Parser.MINUS -> {
                warnOfTwoSigns(first, child(factor, 1));
                yield signed(first, child(factor, 1));
            }
            case Pl0Parser.LEFT_PAREN -> {
                Expression inner = child(factor, 1);
                yield inner instanceof Ast.Erroneous ? inner : new Ast.Parenthesized(inner, factor.span());
            }
            default -> child(factor, 0);
        };
    }

    /** C's {@code --a} changes {@code a}. In an expression here, it is two signs. */
    private void warnOfTwoSigns(Token sign, Expression operand) {
        Expression first = operand;
        while (first instanceof Ast.Binary binary) {
            first = binary.left();
        }
        if (first instanceof Ast.Signed second
                && second.span().start() == sign.getStopIndex() + 1
                && second.negative() == (sign.getType() == Pl0Parser.MINUS)
                && second.operand() instanceof Ast.Reference name) {
            Span both = Leaves.span(sign).to(second.operatorSpan());
            errors.add(error(
                            Code.TWO_SIGNS,
                            both,
                            leaves.source().text(both),
                            name.name().text())
                    .withHelp(Help.INCREMENT_IS_A_STATEMENT));
        }
    }

    private boolean startsLine(Token token) {
        String text = leaves.source().text();
        int at = token.getStartIndex();
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
            at--;
        }
        return at > 0 && text.charAt(at - 1) == '\n';
    }

    static Ast.Formatted formatted(Expression value, Pl0Parser.FormatContext format) {
        Expression decimals = format.expression().size() == 1 ? null : expression(format.expression(1));
        return new Ast.Formatted(
                value, expression(format.expression(0)), decimals, value.span().to(format.span()));
    }

    static Ast.Signed signed(Token sign, Expression operand) {
        Span span = Leaves.span(sign);
        return new Ast.Signed(sign.getType() == Pl0Parser.MINUS, span, operand, span.to(operand.span()));
    }

    @Override
    public Node visitReference(Pl0Parser.ReferenceContext reference) {
        Ast.Name name = leaves.name(reference.start);
        if (reference.getChildCount() == 1) {
            return new Ast.Reference(false, name, Brackets.NONE, List.of(), name.span());
        }
        if (reference.arguments() != null) {
            List<Expression> arguments = expressions(reference.arguments().expressions());
            return new Ast.Reference(false, name, Brackets.ROUND, arguments, reference.span());
        }
        List<Expression> indexes = new ArrayList<>();
        for (Pl0Parser.ExpressionsContext list : reference.expressions()) {
            indexes.addAll(expressions(list));
        }
        return new Ast.Reference(false, name, Brackets.SQUARE, List.copyOf(indexes), reference.span());
    }

    @Override
    public Node visitCall(Pl0Parser.CallContext call) {
        Ast.Name name = leaves.name(call.NAME());
        return call.arguments() == null
                ? new Ast.Reference(true, name, Brackets.NONE, List.of(), call.span())
                : new Ast.Reference(
                        true, name, Brackets.ROUND, expressions(call.arguments().expressions()), call.span());
    }

    private Expression chain(ParseNode rule) {
        return chain(rule, child(rule, 0), rule.start.getStartIndex());
    }

    /** Folds {@code operand (operator operand)*} to the left. */
    private Expression chain(ParseNode rule, Expression first, int start) {
        Expression left = first;
        for (int i = 1; i < rule.getChildCount(); i += 2) {
            ParseNode right = (ParseNode) rule.getChild(i + 1);
            left = binary(token(rule, i), left, expression(right), new Span(start, right.stop.getStopIndex() + 1));
        }
        return left;
    }

    private Expression binary(Token operator, Expression left, Expression right, Span span) {
        TokenKind kind = TokenKind.ofType(operator.getType());
        Span at = Leaves.span(operator);
        if (kind.isSign() && startsLine(operator)) {
            warnOfTwoSigns(operator, right);
        }
        if (kind.isRelation()) {
            return new Ast.Comparison(relation(kind), at, left, right, span);
        }
        return switch (kind) {
            case OR -> new Ast.Or(at, left, right, span);
            case AND -> new Ast.And(at, left, right, span);
            default -> new Ast.Binary(operator(kind), at, left, right, span);
        };
    }

    static Operator operator(TokenKind kind) {
        return switch (kind) {
            case PLUS, PLUS_BECOMES -> Operator.ADD;
            case MINUS, MINUS_BECOMES -> Operator.SUBTRACT;
            case TIMES, TIMES_BECOMES -> Operator.MULTIPLY;
            case SLASH, SLASH_BECOMES -> Operator.DIVIDE;
            case DIV -> Operator.DIV;
            case PERCENT, MOD -> Operator.MODULO;
            default -> throw new IllegalArgumentException(kind + " is no arithmetic operator");
        };
    }

    private static Relation relation(TokenKind kind) {
        return switch (kind) {
            case EQUAL, DOUBLE_EQUAL -> Relation.EQUAL;
            case NOT_EQUAL -> Relation.NOT_EQUAL;
            case LESS -> Relation.LESS;
            case LESS_EQUAL -> Relation.LESS_OR_EQUAL;
            case GREATER -> Relation.GREATER;
            case GREATER_EQUAL -> Relation.GREATER_OR_EQUAL;
            default -> throw new IllegalArgumentException(kind + " is no relation");
        };
    }

    static Expression expression(ParseNode rule) {
        return (Expression) rule.node();
    }

    static List<Expression> expressions(Pl0Parser.@Nullable ExpressionsContext list) {
        if (list == null) {
            return List.of();
        }
        List<Expression> expressions = new ArrayList<>();
        for (Node member : list.members()) {
            expressions.add((Expression) member);
        }
        return List.copyOf(expressions);
    }

    final Diagnostic error(Code code, Span span, Object... arguments) {
        return Diagnostic.of(leaves.source(), code, span, arguments);
    }

    private static Expression child(ParseNode rule, int index) {
        return expression((ParseNode) rule.getChild(index));
    }

    private static Token token(ParseNode rule, int index) {
        return ((TerminalNode) rule.getChild(index)).getSymbol();
    }
}
