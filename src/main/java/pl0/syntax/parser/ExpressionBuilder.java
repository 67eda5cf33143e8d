package pl0.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Span;
import pl0.syntax.Finding;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.Ast.Brackets;
import pl0.syntax.ast.Ast.Condition;
import pl0.syntax.ast.Ast.Expression;
import pl0.syntax.ast.Ast.Node;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.syntax.grammar.ParseNode;
import pl0.syntax.grammar.Pl0BaseVisitor;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.TokenKind;

/**
 * Builds conditions and expressions, and reports one that stands where the other must. Each method builds one node
 * from children that are built already.
 */
class ExpressionBuilder extends Pl0BaseVisitor<Node> {
    final Leaves leaves;
    final List<Finding> findings;

    ExpressionBuilder(Leaves leaves, List<Finding> findings) {
        this.leaves = leaves;
        this.findings = findings;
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
                ? new Ast.Odd(operator, number(child(negation, 1)), negation.span())
                : new Ast.Not(operator, truth(child(negation, 1)), negation.span());
    }

    @Override
    public Node visitComparison(Pl0Parser.ComparisonContext comparison) {
        if (comparison.getChildCount() > 3) {
            findings.add(Finding.of(Code.CHAINED_COMPARISON, Leaves.span(token(comparison, 3)))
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
            Node unsigned = chain(term, sign.operand(), sign.operand().span().start());
            return signed(term.start, number(unsigned));
        }
        return chain(term);
    }

    @Override
    public Node visitFactor(Pl0Parser.FactorContext factor) {
        Token first = factor.start;
        return switch (first.getType()) {
            case Pl0Parser.NUMBER -> leaves.numeral(first);
            case Pl0Parser.STRING -> leaves.text(first);
            case Pl0Parser.PLUS, Pl0Parser.MINUS -> signed(first, number(child(factor, 1)));
            case Pl0Parser.LEFT_PAREN -> {
                Node inner = child(factor, 1);
                yield inner instanceof Expression value && !(inner instanceof Ast.Erroneous)
                        ? new Ast.Parenthesized(value, factor.span())
                        : inner;
            }
            default -> child(factor, 0);
        };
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
            List<Expression> arguments = numbers(reference.arguments().expressions());
            return new Ast.Reference(false, name, Brackets.ROUND, arguments, reference.span());
        }
        List<Expression> indexes = new ArrayList<>();
        for (Pl0Parser.ExpressionsContext list : reference.expressions()) {
            indexes.addAll(numbers(list));
        }
        return new Ast.Reference(false, name, Brackets.SQUARE, List.copyOf(indexes), reference.span());
    }

    @Override
    public Node visitCall(Pl0Parser.CallContext call) {
        Ast.Name name = leaves.name(call.NAME());
        return call.arguments() == null
                ? new Ast.Reference(true, name, Brackets.NONE, List.of(), call.span())
                : new Ast.Reference(
                        true, name, Brackets.ROUND, numbers(call.arguments().expressions()), call.span());
    }

    private Node chain(ParseNode rule) {
        return chain(rule, child(rule, 0), rule.start.getStartIndex());
    }

    /** Folds {@code operand (operator operand)*} to the left. */
    private Node chain(ParseNode rule, Node first, int start) {
        Node left = first;
        for (int i = 1; i < rule.getChildCount(); i += 2) {
            ParseNode right = (ParseNode) rule.getChild(i + 1);
            left = binary(token(rule, i), left, right.node(), new Span(start, right.stop.getStopIndex() + 1));
        }
        return left;
    }

    private Node binary(Token operator, Node left, Node right, Span span) {
        TokenKind kind = TokenKind.ofType(operator.getType());
        Span at = Leaves.span(operator);
        if (kind.isRelation()) {
            return new Ast.Comparison(relation(kind), at, number(left), number(right), span);
        }
        return switch (kind) {
            case OR -> new Ast.Or(at, truth(left), truth(right), span);
            case AND -> new Ast.And(at, truth(left), truth(right), span);
            default -> new Ast.Binary(operator(kind), at, number(left), number(right), span);
        };
    }

    static Operator operator(TokenKind kind) {
        return switch (kind) {
            case PLUS, PLUS_BECOMES -> Operator.ADD;
            case MINUS, MINUS_BECOMES -> Operator.SUBTRACT;
            case TIMES, TIMES_BECOMES -> Operator.MULTIPLY;
            case SLASH, DIV, SLASH_BECOMES -> Operator.DIVIDE;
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

    final Condition truth(Node formula) {
        if (formula instanceof Condition condition) {
            return condition;
        }
        findings.add(Finding.of(Code.MISSING_COMPARISON, formula.span()).withHelp(Help.ADD_COMPARISON));
        return new Ast.Erroneous(formula.span());
    }

    final Expression number(Node formula) {
        if (formula instanceof Expression expression) {
            return expression;
        }
        findings.add(Finding.of(Code.CONDITION_AS_NUMBER, formula.span()));
        return new Ast.Erroneous(formula.span());
    }

    final List<Expression> numbers(Pl0Parser.@Nullable ExpressionsContext list) {
        if (list == null) {
            return List.of();
        }
        List<Expression> numbers = new ArrayList<>();
        for (Node member : list.members()) {
            numbers.add(number(member));
        }
        return List.copyOf(numbers);
    }

    private static Node child(ParseNode rule, int index) {
        return ((ParseNode) rule.getChild(index)).node();
    }

    private static Token token(ParseNode rule, int index) {
        return ((TerminalNode) rule.getChild(index)).getSymbol();
    }
}
