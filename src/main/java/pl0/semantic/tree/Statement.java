package pl0.semantic.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.syntax.ast.Operator;

/** A checked statement. Its span covers all of it. */
public sealed interface Statement {
    Span span();

    record Assign(Expression.Access target, Expression value, Span span) implements Statement {}

    /** {@code x += e} and its kin; {@code x++} is {@code x += 1}. The target's indexes are evaluated once. */
    record Update(Expression.Access target, Operator operator, Span operatorSpan, Expression value, Span span)
            implements Statement {}

    /** A call of a procedure, or of a function whose result is dropped. */
    record Invoke(Expression.Call call, Span span) implements Statement {}

    record Read(List<Expression.Access> targets, Span span) implements Statement {}

    /** Whether the line ends is already settled here, although it depends on the whole program. */
    record Write(List<Item> items, boolean endsLine, Span span) implements Statement {}

    /** {@code begin ... end}, the body of a {@code repeat} or {@code do}, or the empty statement. */
    record Sequence(List<Statement> statements, Span span) implements Statement {}

    record If(Condition condition, Statement then, @Nullable Statement otherwise, Span span) implements Statement {}

    record While(Condition condition, Statement body, Span span) implements Statement {}

    /** {@code repeat s until c}; {@code do s while c} is {@code repeat s until not c}. */
    record Repeat(Statement body, Condition until, Span span) implements Statement {}

    /** The counter is a scalar. A step that overflows is blamed on the counter's place. */
    record For(Expression.Access counter, Expression from, Expression to, boolean down, Statement body, Span span)
            implements Statement {}

    /** Only a function's {@code return} has a value. */
    record Return(@Nullable Expression value, Span span) implements Statement {}

    /** What an output statement prints. */
    sealed interface Item {
        record Value(Expression expression) implements Item {}

        record Text(String text, Span span) implements Item {}
    }
}
