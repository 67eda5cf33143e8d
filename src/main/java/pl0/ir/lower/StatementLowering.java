package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Operand.Label;
import pl0.ir.Variable;
import pl0.ir.lower.ExpressionLowering.Location;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Program;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.types.Dimension;
import pl0.types.Type;

/**
 * Translates the statements of one block to quadruples. Each statement inherits the label {@code next} of what runs
 * after it, so the jumps are the ones that backpatching gives in the textbook.
 */
final class StatementLowering implements Statement.Visitor<Void> {
    private final Program program;
    private final ExpressionLowering expressions;
    private final InputOutputLowering inputOutput;
    private final QuadWriter out;

    /** A function's result variable; nothing in a procedure. */
    private final Operand result;

    /** Control leaves the statement being visited by running off its end, or by a jump to this label. */
    private Label next = new Label();

    private record Exits(Label onBreak, Label onContinue) {}

    /** The loops around the statement being visited, the innermost first. */
    private final Deque<Exits> loops = new ArrayDeque<>();

    StatementLowering(Program program, ExpressionLowering expressions, QuadWriter out, Operand result) {
        this.program = program;
        this.expressions = expressions;
        this.inputOutput = new InputOutputLowering(expressions, out);
        this.out = out;
        this.result = result;
    }

    /** A statement that is followed directly by whatever is emitted next. */
    void lower(Statement statement) {
        Label after = new Label();
        lower(statement, after);
        out.placeIfUsed(after, statement.end());
    }

    private void lower(Statement statement, Label after) {
        Label outer = next;
        next = after;
        statement.accept(this);
        next = outer;
    }

    @Override
    public Void visitAssign(Statement.Assign assign) {
        Location target = expressions.locate(assign.target());
        expressions.store(expressions.value(assign.value()), target, assign.span());
        return null;
    }

    @Override
    public Void visitUpdate(Statement.Update update) {
        Location target = expressions.locate(update.target());
        Span span = update.target().span();
        Operand old = expressions.keep(expressions.load(target, span), expressions.calls(update.value()), span);
        Operand value = expressions.value(update.value());
        Type type = update.value().type();
        Operand updated = out.compute(Op.of(update.operator(), type), old, value, type, update.operatorSpan());
        if (update.target().type().is(Type.Kind.CHAR)) {
            updated = out.compute(Op.CHR, updated, NONE, Type.CHAR, update.operatorSpan());
        }
        expressions.store(updated, target, update.span());
        return null;
    }

    @Override
    public Void visitInvoke(Statement.Invoke invoke) {
        Expression.Call call = invoke.call();
        out.emit(Op.CALL, expressions.arguments(call), NONE, NONE, call.span());
        return null;
    }

    @Override
    public Void visitRead(Statement.Read read) {
        for (Expression.Access target : read.targets()) {
            inputOutput.read(target, read.span());
        }
        return null;
    }

    @Override
    public Void visitWrite(Statement.Write write) {
        for (Statement.Item item : write.items()) {
            inputOutput.write(item, write.span());
        }
        if (program.endsLine(write)) {
            out.emit(Op.END_LINE, NONE, NONE, NONE, write.span());
        }
        return null;
    }

    @Override
    public Void visitSequence(Statement.Sequence sequence) {
        List<Statement> statements = sequence.statements();
        int last = statements.size() - 1;
        while (last >= 0
                && statements.get(last) instanceof Statement.Sequence empty
                && empty.statements().isEmpty()) {
            last--; // A ';' before 'end' must not change the listing.
        }
        int uncut = out.position();
        for (int i = 0; i < last; i++) {
            lower(statements.get(i));
            uncut = out.cutIfLong(uncut);
        }
        if (last >= 0) {
            lower(statements.get(last), next);
        }
        return null;
    }

    @Override
    public Void visitIf(Statement.If choice) {
        Statement otherwise = choice.otherwise();
        Label whenTrue = new Label();
        Label whenFalse = otherwise == null ? next : new Label();
        expressions.branch(choice.condition(), whenTrue, whenFalse);
        out.placeIfUsed(whenTrue, choice.then().span());
        lower(choice.then(), next);
        if (otherwise != null) {
            out.jump(next, choice.then().end());
            out.placeIfUsed(whenFalse, otherwise.span());
            lower(otherwise, next);
        }
        return null;
    }

    @Override
    public Void visitCase(Statement.Case choice) {
        Operand selector = expressions.value(choice.selector());
        for (Statement.Arm arm : choice.arms()) {
            Label body = new Label();
            Label nextArm = new Label();
            for (Dimension label : arm.labels()) {
                jumpIfWithin(selector, label.low(), label.high(), body, arm.span());
            }
            out.jump(nextArm, arm.span());
            out.placeIfUsed(body, arm.body().span());
            lower(arm.body(), next);
            out.jump(next, arm.body().end());
            out.placeIfUsed(nextArm, arm.body().end());
        }
        if (choice.otherwise() != null) {
            lower(choice.otherwise(), next);
        }
        return null;
    }

    private void jumpIfWithin(Operand value, long low, long high, Label target, Span span) {
        Label outside = new Label();
        if (low < high) {
            out.emit(Op.IF_LESS, value, new Constant(low), outside, span);
        }
        out.emit(low < high ? Op.IF_LESS_OR_EQUAL : Op.IF_EQUAL, value, new Constant(high), target, span);
        out.placeIfUsed(outside, span);
    }

    @Override
    public Void visitWhile(Statement.While loop) {
        Label test = new Label();
        Label body = new Label();
        out.place(test, loop.span());
        expressions.branch(loop.condition(), body, next);
        out.placeIfUsed(body, loop.body().span());
        if (loop.step() == null) {
            loopBody(loop.body(), test);
        } else {
            loopBody(loop.body());
            lower(loop.step(), test);
        }
        out.jump(test, loop.end());
        return null;
    }

    @Override
    public Void visitRepeat(Statement.Repeat loop) {
        Label body = new Label();
        out.place(body, loop.span());
        loopBody(loop.body());
        expressions.branch(loop.until(), next, body);
        return null;
    }

    @Override
    public Void visitFor(Statement.For loop) {
        Variable counter = expressions.locate(loop.counter()).variable();
        Span span = loop.counter().span();
        boolean up = loop.step() > 0;
        Operand from = expressions.keep(expressions.value(loop.from()), expressions.calls(loop.to()), span);
        Operand to = expressions.keep(expressions.value(loop.to()), true, span);
        Label test = new Label();
        Label body = new Label();
        out.emit(Op.COPY, from, NONE, counter, span);
        out.place(test, span);
        out.emit(up ? Op.IF_LESS_OR_EQUAL : Op.IF_GREATER_OR_EQUAL, counter, to, body, span);
        out.jump(next, span);
        out.placeIfUsed(body, loop.body().span());
        loopBody(loop.body());
        out.emit(
                up ? Op.IF_GREATER : Op.IF_LESS,
                counter,
                new Constant(loop.lastThatSteps(out.arithmetic())),
                next,
                span);
        Dimension skipped = loop.stepsIntoSurrogates();
        if (skipped != null) {
            jumpIfWithin(counter, skipped.low(), skipped.high(), next, span);
        }
        boolean subtracts = !up && loop.step() != out.arithmetic().min();
        out.emitUnchecked(
                subtracts ? Op.SUBTRACT : Op.ADD,
                counter,
                new Constant(subtracts ? -loop.step() : loop.step()),
                counter,
                span);
        out.jump(test, span);
        return null;
    }

    /** A loop's body that is followed directly by its step or its test. */
    private void loopBody(Statement body) {
        Label after = new Label();
        loopBody(body, after);
        out.placeIfUsed(after, body.end());
    }

    private void loopBody(Statement body, Label after) {
        loops.push(new Exits(next, after));
        lower(body, after);
        loops.pop();
    }

    @Override
    public Void visitBreak(Statement.Break exit) {
        out.jump(loops.element().onBreak(), exit.span());
        return null;
    }

    @Override
    public Void visitContinue(Statement.Continue exit) {
        out.jump(loops.element().onContinue(), exit.span());
        return null;
    }

    @Override
    public Void visitHalt(Statement.Halt halt) {
        out.emit(Op.HALT, NONE, NONE, NONE, halt.span());
        return null;
    }

    @Override
    public Void visitDiscard(Statement.Discard discard) {
        expressions.value(discard.value());
        return null;
    }

    @Override
    public Void visitReturn(Statement.Return exit) {
        Expression value = exit.value();
        out.emit(Op.RETURN, value == null ? result : expressions.value(value), NONE, NONE, exit.span());
        return null;
    }
}
