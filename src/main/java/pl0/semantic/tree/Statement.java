package pl0.semantic.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.types.Arithmetic;
import pl0.types.Dimension;
import pl0.types.Type;

/** A checked statement. Its span covers all of it. */
public sealed interface Statement {
    Span span();

    /** The first character, which gets the blame for code that runs before the statement. */
    default Span start() {
        return new Span(span().start(), Math.min(span().end(), span().start() + 1));
    }

    /** The last character, which gets the blame for code that runs after it. */
    default Span end() {
        return new Span(Math.max(span().start(), span().end() - 1), span().end());
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk over statements. No method has a default, so a walk that forgets a node does not compile. */
    interface Visitor<R> {
        R visitAssign(Assign node);

        R visitUpdate(Update node);

        R visitInvoke(Invoke node);

        R visitRead(Read node);

        R visitWrite(Write node);

        R visitSequence(Sequence node);

        R visitIf(If node);

        R visitWhile(While node);

        R visitRepeat(Repeat node);

        R visitFor(For node);

        R visitCase(Case node);

        R visitBreak(Break node);

        R visitContinue(Continue node);

        R visitHalt(Halt node);

        R visitDiscard(Discard node);

        R visitReturn(Return node);
    }

    record Assign(Expression.Access target, Expression value, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    /** {@code x += e} and its kin; {@code x++} is {@code x += 1}. The target's indexes are evaluated once. The value is a real if the target is, and a char's new value is checked as by {@code chr}. */
    record Update(Expression.Access target, Operator operator, Span operatorSpan, Expression value, Span span)
            implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUpdate(this);
        }
    }

    /** A call of a procedure, or of a function whose result is dropped. */
    record Invoke(Expression.Call call, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInvoke(this);
        }
    }

    record Read(List<Expression.Access> targets, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRead(this);
        }
    }

    /** Whether it ends its line depends on the whole program: see {@link Program#endsLine}. */
    record Write(List<Item> items, boolean isWriteln, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWrite(this);
        }
    }

    /** {@code begin ... end}, the body of a {@code repeat} or {@code do}, or the empty statement. */
    record Sequence(List<Statement> statements, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSequence(this);
        }
    }

    record If(
            Expression condition, Statement then, @Nullable Statement otherwise, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    /** The step is that of C's {@code for}. It runs after the body, and after a {@code continue}. */
    record While(
            Expression condition, Statement body, @Nullable Statement step, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    /** {@code repeat s until c}; {@code do s while c} is {@code repeat s until not c}. */
    record Repeat(Statement body, Expression until, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRepeat(this);
        }
    }

    /**
     * The counter is an integer or a char, and a negative step counts down. If the next value would not fit its type, the
     * loop ends, and the counter keeps its last value.
     */
    record For(Expression.Access counter, Expression from, Expression to, long step, Statement body, Span span)
            implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFor(this);
        }

        /** The values of a char counter from which a step would land among the surrogates, which are no chars. */
        public @Nullable Dimension stepsIntoSurrogates() {
            return counter.type().is(Type.Kind.CHAR)
                            && step >= -Character.MAX_CODE_POINT
                            && step <= Character.MAX_CODE_POINT
                    ? new Dimension(Character.MIN_SURROGATE - step, Character.MAX_SURROGATE - step)
                    : null;
        }

        /** The last value of the counter from which a step stays within the ends of its type. */
        public long lastThatSteps(Arithmetic arithmetic) {
            boolean isChar = counter.type().is(Type.Kind.CHAR);
            long most = isChar ? Character.MAX_CODE_POINT : arithmetic.max();
            long least = isChar ? 0 : arithmetic.min();
            return step > 0 ? most - step : least - (isChar ? Math.max(step, -arithmetic.max()) : step);
        }
    }

    /** The first arm with a label that holds the selector runs, or else {@code otherwise}. */
    record Case(
            Expression selector, List<Arm> arms, @Nullable Statement otherwise, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCase(this);
        }
    }

    /** Each label is a range of values. */
    record Arm(List<Dimension> labels, Statement body, Span span) {}

    /** Leaves the innermost loop. */
    record Break(Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBreak(this);
        }
    }

    /** Goes on with the innermost loop's step or test. */
    record Continue(Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitContinue(this);
        }
    }

    /** Ends the program, from any depth of calls. */
    record Halt(Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitHalt(this);
        }
    }

    /** Computes a value, for its calls and its run-time errors, and drops it. */
    record Discard(Expression value, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDiscard(this);
        }
    }

    /** What an output statement prints. Its parts are evaluated in this order, and only a number has decimals. */
    record Item(
            Expression value,
            @Nullable Expression width,
            @Nullable Expression decimals) {}

    /** Only a function's {@code return} has a value. */
    record Return(@Nullable Expression value, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitReturn(this);
        }
    }
}
