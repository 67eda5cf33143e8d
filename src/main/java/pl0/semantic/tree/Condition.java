package pl0.semantic.tree;

import pl0.source.Span;
import pl0.syntax.ast.Relation;

/** A checked condition. PL/0 has no truth values, so conditions are not expressions. The span is the operator's. */
public sealed interface Condition {
    Span span();

    record Comparison(Relation relation, Expression left, Expression right, Span span) implements Condition {}

    record Odd(Expression operand, Span span) implements Condition {}

    record Not(Condition operand, Span span) implements Condition {}

    record And(Condition left, Condition right, Span span) implements Condition {}

    record Or(Condition left, Condition right, Span span) implements Condition {}
}
