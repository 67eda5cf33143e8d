package pl0.machine;

import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Arithmetic;
import pl0.types.Type;

/**
 * The part of code generation that is the same for every machine with an operand stack: operands come before their
 * operator, and control flow is made of two jumps, one of which pops a value and jumps if it is 0. A subclass says how
 * its machine spells each step.
 */
public abstract class PostfixGenerator {
    private final PostfixExpressions expressions = new PostfixExpressions(this);
    private final PostfixStatements statements = new PostfixStatements(this, expressions);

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

    protected abstract void operate(Operator operator, Type type, Span span);

    protected abstract void compare(Relation relation, Span span);

    protected abstract void odd(Span span);

    /** Leaves a function's result on the stack. */
    protected abstract void call(Expression.Call call);

    protected abstract void drop(Span span);

    protected abstract void read(Type type, Span span);

    protected abstract void real(Expression.Real real);

    /** Replaces the operand on the stack with the function's result. */
    protected abstract void apply(Expression.Apply function);

    /** Replaces two reals with -1, 0 or 1, as the first is less, equal or greater. */
    protected abstract void compareReals(Span span);

    protected abstract void halt(Span span);

    protected abstract Arithmetic arithmetic();

    protected abstract void write(Statement.Write write);

    /** A string is never a value on the stack: its code prints it. */
    protected abstract void print(Expression.Text text);

    protected abstract void leave(Statement.Return statement);

    /** Pushes a cell for the limit of a {@code for} or the selector of a {@code case}, and gives its offset in the frame. */
    protected abstract long reserveLimit(Span span);

    protected abstract void releaseLimit(Span span);

    protected abstract void loadLocal(long offset, Span span);

    protected abstract void storeLocal(long offset, Span span);

    protected final void statement(Statement statement) {
        statement.accept(statements);
    }

    /** Leaves the expression's value on the stack. */
    protected final void expression(Expression expression) {
        expression.accept(expressions);
    }

    /** A label for the next instruction. */
    final Label placed() {
        Label label = new Label();
        label.place(here());
        return label;
    }

    /** Pushes the value that a {@code for} loop's counter takes next. */
    protected void nextValue(Expression.Access counter, long step) {
        load(counter);
        literal(step, counter.span());
        operate(Operator.ADD, Type.INTEGER, counter.span());
    }
}
