package pl0.machine;

import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Type;

/** Translates statements for a machine with an operand stack. */
final class PostfixStatements implements Statement.Visitor<Void> {
    private final PostfixGenerator out;
    private final PostfixExpressions expressions;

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
        read.targets().forEach(target -> out.store(target, () -> out.read(read.span())));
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

    @Override
    public Void visitWhile(Statement.While loop) {
        Label again = out.placed();
        Label next = new Label();
        expressions.jumpUnless(loop.condition(), next);
        out.statement(loop.body());
        out.jump(again, loop.end());
        next.place(out.here());
        return null;
    }

    @Override
    public Void visitRepeat(Statement.Repeat loop) {
        Label again = out.placed();
        out.statement(loop.body());
        expressions.jumpUnless(loop.until(), again);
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
        Label again = out.placed();
        Label next = new Label();
        out.load(counter);
        out.loadLocal(limit, span);
        out.compare(loop.step() < 0 ? Relation.GREATER_OR_EQUAL : Relation.LESS_OR_EQUAL, span);
        out.jumpIfZero(next, span);
        out.statement(loop.body());
        Operator step = loop.step() < 0 ? Operator.SUBTRACT : Operator.ADD;
        out.update(new Statement.Update(counter, step, span, new Expression.Literal(1, Type.INTEGER, span), span));
        out.jump(again, span);
        next.place(out.here());
        out.releaseLimit(span);
        return null;
    }

    @Override
    public Void visitReturn(Statement.Return exit) {
        out.leave(exit);
        return null;
    }

    @Override
    public Void visitCase(Statement.Case node) {
        throw new UnsupportedOperationException("TODO Case");
    }

    @Override
    public Void visitBreak(Statement.Break node) {
        throw new UnsupportedOperationException("TODO Break");
    }

    @Override
    public Void visitContinue(Statement.Continue node) {
        throw new UnsupportedOperationException("TODO Continue");
    }

    @Override
    public Void visitHalt(Statement.Halt node) {
        throw new UnsupportedOperationException("TODO Halt");
    }

    @Override
    public Void visitDiscard(Statement.Discard node) {
        throw new UnsupportedOperationException("TODO Discard");
    }
}
