package pl0.machine;

import pl0.semantic.tree.Condition;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;

/**
 * The part of code generation that is the same for every machine with an operand stack: operands come before their
 * operator, and control flow is made of two jumps, one of which pops a value and jumps if it is 0. A subclass says how
 * its machine spells each step.
 */
public abstract class PostfixGenerator {
    /** The address of the next instruction. */
    protected abstract int here();

    protected abstract void jump(Label target, Span span);

    protected abstract void jumpIfZero(Label target, Span span);

    protected abstract void literal(long value, Span span);

    protected abstract void load(Expression.Access access);

    /** Stores the value that the given code leaves on the stack. */
    protected abstract void store(Expression.Access target, Runnable value);

    protected abstract void update(Statement.Update update);

    protected abstract void negate(Expression.Negation negation);

    protected abstract void operate(Operator operator, Span span);

    protected abstract void compare(Relation relation, Span span);

    protected abstract void odd(Span span);

    /** Leaves a function's result on the stack. */
    protected abstract void call(Expression.Call call);

    protected abstract void drop(Span span);

    protected abstract void read(Span span);

    protected abstract void write(Statement.Write write);

    protected abstract void leave(Statement.Return statement);

    /** Pushes a cell for the limit of a {@code for} loop, and gives its offset in the frame. */
    protected abstract long reserveLimit(Span span);

    protected abstract void releaseLimit(Span span);

    protected abstract void loadLocal(long offset, Span span);

    protected abstract void storeLocal(long offset, Span span);

    protected final void statement(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            store(assign.target(), () -> expression(assign.value()));
        } else if (statement instanceof Statement.Update update) {
            update(update);
        } else if (statement instanceof Statement.Invoke invoke) {
            call(invoke.call());
            if (invoke.call().routine().result() != null) {
                drop(invoke.call().span());
            }
        } else if (statement instanceof Statement.Read read) {
            read.targets().forEach(target -> store(target, () -> read(read.span())));
        } else if (statement instanceof Statement.Write write) {
            write(write);
        } else if (statement instanceof Statement.Sequence sequence) {
            sequence.statements().forEach(this::statement);
        } else if (statement instanceof Statement.If choice) {
            choice(choice);
        } else if (statement instanceof Statement.While loop) {
            whileLoop(loop);
        } else if (statement instanceof Statement.Repeat loop) {
            Label again = placed();
            statement(loop.body());
            jumpUnless(loop.until(), again);
        } else if (statement instanceof Statement.For loop) {
            forLoop(loop);
        } else {
            leave((Statement.Return) statement);
        }
    }

    private void choice(Statement.If choice) {
        Statement otherwise = choice.otherwise();
        Label next = new Label();
        Label whenFalse = otherwise == null ? next : new Label();
        jumpUnless(choice.condition(), whenFalse);
        statement(choice.then());
        if (otherwise != null) {
            jump(next, end(choice.then()));
            whenFalse.place(here());
            statement(otherwise);
        }
        next.place(here());
    }

    private void whileLoop(Statement.While loop) {
        Label again = placed();
        Label next = new Label();
        jumpUnless(loop.condition(), next);
        statement(loop.body());
        jump(again, end(loop));
        next.place(here());
    }

    private void forLoop(Statement.For loop) {
        Expression.Access counter = loop.counter();
        Span span = counter.span();
        long limit = reserveLimit(span);
        store(counter, () -> {
            expression(loop.from());
            expression(loop.to());
            storeLocal(limit, span);
        });
        Label again = placed();
        Label next = new Label();
        load(counter);
        loadLocal(limit, span);
        compare(loop.down() ? Relation.GREATER_OR_EQUAL : Relation.LESS_OR_EQUAL, span);
        jumpIfZero(next, span);
        statement(loop.body());
        Operator step = loop.down() ? Operator.SUBTRACT : Operator.ADD;
        update(new Statement.Update(counter, step, span, new Expression.Literal(1, span), span));
        jump(again, span);
        next.place(here());
        releaseLimit(span);
    }

    /** Falls through if the condition holds. */
    private void jumpUnless(Condition condition, Label whenFalse) {
        Span span = condition.span();
        if (condition instanceof Condition.Comparison comparison) {
            expression(comparison.left());
            expression(comparison.right());
            compare(comparison.relation(), span);
            jumpIfZero(whenFalse, span);
        } else if (condition instanceof Condition.Odd odd) {
            expression(odd.operand());
            odd(span);
            jumpIfZero(whenFalse, span);
        } else if (condition instanceof Condition.Not not) {
            jumpIf(not.operand(), whenFalse, span);
        } else if (condition instanceof Condition.And and) {
            jumpUnless(and.left(), whenFalse);
            jumpUnless(and.right(), whenFalse);
        } else {
            Condition.Or or = (Condition.Or) condition;
            Label holds = new Label();
            jumpIf(or.left(), holds, span);
            jumpUnless(or.right(), whenFalse);
            holds.place(here());
        }
    }

    private void jumpIf(Condition condition, Label target, Span span) {
        Label next = new Label();
        jumpUnless(condition, next);
        jump(target, span);
        next.place(here());
    }

    protected final void expression(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            literal(literal.value(), literal.span());
        } else if (expression instanceof Expression.Access access) {
            load(access);
        } else if (expression instanceof Expression.Negation negation) {
            negate(negation);
        } else if (expression instanceof Expression.Binary binary) {
            expression(binary.left());
            expression(binary.right());
            operate(binary.operator(), binary.span());
        } else {
            call((Expression.Call) expression);
        }
    }

    private Label placed() {
        Label label = new Label();
        label.place(here());
        return label;
    }

    /** A statement's first character. */
    protected static Span start(Statement statement) {
        Span span = statement.span();
        return new Span(span.start(), Math.min(span.end(), span.start() + 1));
    }

    /** A statement's last character. */
    protected static Span end(Statement statement) {
        Span span = statement.span();
        return new Span(Math.max(span.start(), span.end() - 1), span.end());
    }
}
