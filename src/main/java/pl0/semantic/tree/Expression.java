package pl0.semantic.tree;

import java.util.List;
import pl0.semantic.symbols.Symbol;
import pl0.source.Span;
import pl0.syntax.ast.Operator;

/** A checked expression. Its span is the number, name or operator that a run-time error would be blamed on. */
public sealed interface Expression {
    Span span();

    /** A number, or the value of a constant. */
    record Literal(long value, Span span) implements Expression {}

    /** A scalar variable, or an array's element with one index for each dimension. */
    record Access(Symbol.Variable variable, List<Expression> indexes, Span span) implements Expression {}

    record Negation(Expression operand, Span span) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right, Span span) implements Expression {}

    /** The argument for a {@code var} parameter is always an {@link Access}. */
    record Call(Symbol.Routine routine, List<Expression> arguments, Span span) implements Expression {}
}
