package pl0.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.syntax.ast.Relation;
import pl0.types.Dimension;

/** Translates statements for a machine with an operand stack. */
final class PostfixStatements implements Statement.Visitor<Void> {
    private final PostfixGenerator out;
    private final PostfixExpressions expressions;

    private record Exits(Label onBreak, Label onContinue) {}

    /** The loops around the statement being visited, the innermost first. */
    private final Deque<Exits> loops = new ArrayDeque<>();

    PostfixStatements(PostfixGenerator out, PostfixExpressions expressions) {
        this.out = out;
        this.expressions = expressions;
    }

    @Override
    public Void visitAssign(Statement.Assign assign) {
        out.store(assign.target(), () -> out.expression(assign.value()));
        return null;
    }

    @Override
    public Void visitUpdate(Statement.Update update) {
        out.update(update);
        return null;
    }

    @Override
    public Void visitInvoke(Statement.Invoke invoke) {
        out.call(invoke.call());
        if (invoke.call().routine().result() != null) {
            out.drop(invoke.call().span());
        }
        return null;
    }

    @Override
    public Void visitRead(Statement.Read read) {
        read.targets().forEach(target -> out.store(target, () -> out.read(target.type(), read.span())));
        return null;
    }

    @Override
    public Void visitWrite(Statement.Write write) {
        out.write(write);
        return null;
    }

    @Override
    public Void visitSequence(Statement.Sequence sequence) {
        sequence.statements().forEach(out::statement);
        return null;
    }

    @Override
    public Void visitIf(Statement.If choice) {
        Statement otherwise = choice.otherwise();
        Label next = new Label();
        Label whenFalse = otherwise == null ? next : new Label();
        expressions.jumpUnless(choice.condition(), whenFalse);
        out.statement(choice.then());
        if (otherwise != null) {
            out.jump(next, choice.then().end());
            whenFalse.place(out.here());
            out.statement(otherwise);
        }
        next.place(out.here());
        return null;
    }

    /** All the tests come first, so that the selector is off the stack before an arm runs. */
    @Override
    public Void visitCase(Statement.Case choice) {
        Span span = choice.selector().span();
        long selector = out.reserveLimit(span);
        out.expression(choice.selector());
        out.storeLocal(selector, span);
        List<Label> bodies = new ArrayList<>();
        for (Statement.Arm arm : choice.arms()) {
            Label body = new Label();
            bodies.add(body);
            arm.labels()
                    .forEach(label -> jumpIfWithin(() -> out.loadLocal(selector, arm.span()), label, body, arm.span()));
        }
        out.releaseLimit(span);
        if (choice.otherwise() != null) {
            out.statement(choice.otherwise());
        }
        Label next = new Label();
        for (int i = 0; i < bodies.size(); i++) {
            Statement body = choice.arms().get(i).body();
            out.jump(next, body.start());
            bodies.get(i).place(out.here());
            out.drop(body.start());
            out.statement(body);
        }
        next.place(out.here());
        return null;
    }

    private void jumpIfWithin(Runnable value, Dimension range, Label target, Span span) {
        Label outside = new Label();
        if (range.low() < range.high()) {
            jumpUnless(value, Relation.GREATER_OR_EQUAL, range.low(), outside, span);
        }
        jumpUnless(
                value, range.low() < range.high() ? Relation.GREATER : Relation.NOT_EQUAL, range.high(), target, span);
        outside.place(out.here());
    }

    private void jumpUnless(Runnable value, Relation relation, long constant, Label target, Span span) {
        value.run();
        out.literal(constant, span);
        out.compare(relation, span);
        out.jumpIfZero(target, span);
    }

    @Override
    public Void visitWhile(Statement.While loop) {
        Label again = out.placed();
        Label next = new Label();
        expressions.jumpUnless(loop.condition(), next);
        loopBody(loop.body(), next);
        if (loop.step() != null) {
            out.statement(loop.step());
        }
        out.jump(again, loop.end());
        next.place(out.here());
        return null;
    }

    @Override
    public Void visitRepeat(Statement.Repeat loop) {
        Label again = out.placed();
        Label next = new Label();
        loopBody(loop.body(), next);
        expressions.jumpUnless(loop.until(), again);
        next.place(out.here());
        return null;
    }

    @Override
    public Void visitFor(Statement.For loop) {
        Expression.Access counter = loop.counter();
        Span span = counter.span();
        long limit = out.reserveLimit(span);
        out.store(counter, () -> {
            out.expression(loop.from());
            out.expression(loop.to());
            out.storeLocal(limit, span);
        });
        Relation within = loop.step() > 0 ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL;
        Label again = out.placed();
        Label next = new Label();
        out.load(counter);
        out.loadLocal(limit, span);
        out.compare(within, span);
        out.jumpIfZero(next, span);
        loopBody(loop.body(), next);
        jumpUnless(() -> out.load(counter), within, loop.lastThatSteps(out.arithmetic()), next, span);
        Dimension skipped = loop.stepsIntoSurrogates();
        if (skipped != null) {
            jumpIfWithin(() -> out.load(counter), skipped, next, span);
        }
        out.store(counter, () -> out.nextValue(counter, loop.step()));
        out.jump(again, span);
        next.place(out.here());
        out.releaseLimit(span);
        return null;
    }

    private void loopBody(Statement body, Label onBreak) {
        Label onContinue = new Label();
        loops.push(new Exits(onBreak, onContinue));
        out.statement(body);
        loops.pop();
        onContinue.place(out.here());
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
        out.halt(halt.span());
        return null;
    }

    @Override
    public Void visitDiscard(Statement.Discard discard) {
        out.expression(discard.value());
        out.drop(discard.span());
        return null;
    }

    @Override
    public Void visitReturn(Statement.Return exit) {
        out.leave(exit);
        return null;
    }
}
