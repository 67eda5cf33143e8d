package pl0.ir.lower;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.List;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Operand.Label;
import pl0.ir.Variable;
import pl0.ir.lower.ExpressionLowering.Location;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Span;

/**
 * Translates the statements of one block. Each inherits the label {@code next} of what runs after it, so the jumps are
 * the ones that backpatching gives in the textbook.
 */
final class StatementLowering {
    private final Lowering symbols;
    private final QuadWriter out;
    private final ExpressionLowering expressions;
    private Operand result = NONE;

    StatementLowering(Lowering symbols, QuadWriter out) {
        this.symbols = symbols;
        this.out = out;
        this.expressions = new ExpressionLowering(symbols, out);
    }

    Body lower(Block block) {
        List<Variable> parameters = new ArrayList<>();
        for (Symbol symbol : block.symbols()) {
            if (symbol instanceof Symbol.Variable declared) {
                Variable variable = symbols.variable(declared);
                if (variable.isArray()) {
                    out.emit(Op.NEW, NONE, NONE, variable, declared.declared());
                } else if (declared.kind() == Symbol.Variable.Kind.RESULT) {
                    result = variable;
                } else if (declared.kind() != Symbol.Variable.Kind.DECLARED) {
                    parameters.add(variable);
                }
            }
        }
        statement(block.body());
        if (out.isReachable()) {
            out.emit(Op.RETURN, result, NONE, NONE, end(block.body()));
        }
        return out.finish(parameters);
    }

    /** A statement that is followed directly by whatever is emitted next. */
    private void statement(Statement statement) {
        Label next = new Label();
        statement(statement, next);
        out.placeIfUsed(next, end(statement));
    }

    /** Control leaves the statement by running off its end, or by a jump to {@code next}. */
    private void statement(Statement statement, Label next) {
        if (statement instanceof Statement.Assign assign) {
            Location target = expressions.locate(assign.target());
            expressions.store(expressions.value(assign.value()), target, assign.span());
        } else if (statement instanceof Statement.Update update) {
            update(update);
        } else if (statement instanceof Statement.Invoke invoke) {
            out.emit(
                    Op.CALL,
                    expressions.arguments(invoke.call()),
                    NONE,
                    NONE,
                    invoke.call().span());
        } else if (statement instanceof Statement.Read read) {
            read(read);
        } else if (statement instanceof Statement.Write write) {
            write(write);
        } else if (statement instanceof Statement.Sequence sequence) {
            sequence(sequence.statements(), next);
        } else if (statement instanceof Statement.If choice) {
            choice(choice, next);
        } else if (statement instanceof Statement.While loop) {
            whileLoop(loop, next);
        } else if (statement instanceof Statement.Repeat loop) {
            repeatLoop(loop, next);
        } else if (statement instanceof Statement.For loop) {
            forLoop(loop, next);
        } else {
            Expression value = ((Statement.Return) statement).value();
            out.emit(Op.RETURN, value == null ? result : expressions.value(value), NONE, NONE, statement.span());
        }
    }

    private void update(Statement.Update update) {
        boolean calls = expressions.calls(update.value());
        Location target = expressions.locate(update.target());
        Span span = update.target().span();
        Operand old = expressions.keep(expressions.load(target, span), calls, span);
        Operand value = expressions.value(update.value());
        Operand updated = out.compute(Op.of(update.operator()), old, value, update.operatorSpan());
        expressions.store(updated, target, update.span());
    }

    private void read(Statement.Read read) {
        for (Expression.Access access : read.targets()) {
            Location target = expressions.locate(access);
            if (target.variable().isArray()) {
                expressions.store(out.compute(Op.READ, NONE, NONE, read.span()), target, read.span());
            } else {
                out.emit(Op.READ, NONE, NONE, target.variable(), read.span());
            }
        }
    }

    private void write(Statement.Write write) {
        for (Statement.Item item : write.items()) {
            Operand operand = item instanceof Statement.Item.Value value
                    ? expressions.value(value.expression())
                    : new Operand.Text(((Statement.Item.Text) item).text());
            out.emit(Op.WRITE, operand, NONE, NONE, write.span());
        }
        if (write.endsLine()) {
            out.emit(Op.END_LINE, NONE, NONE, NONE, write.span());
        }
    }

    private void sequence(List<Statement> statements, Label next) {
        int last = statements.size() - 1;
        while (last >= 0
                && statements.get(last) instanceof Statement.Sequence empty
                && empty.statements().isEmpty()) {
            last--; // A ';' before 'end' must not change the listing.
        }
        for (int i = 0; i < last; i++) {
            statement(statements.get(i));
        }
        if (last >= 0) {
            statement(statements.get(last), next);
        }
    }

    private void choice(Statement.If choice, Label next) {
        Statement otherwise = choice.otherwise();
        Label whenTrue = new Label();
        Label whenFalse = otherwise == null ? next : new Label();
        expressions.branch(choice.condition(), whenTrue, whenFalse);
        out.placeIfUsed(whenTrue, choice.then().span());
        statement(choice.then(), next);
        if (otherwise != null) {
            out.jump(next, end(choice.then()));
            out.placeIfUsed(whenFalse, otherwise.span());
            statement(otherwise, next);
        }
    }

    private void whileLoop(Statement.While loop, Label next) {
        Label test = new Label();
        Label body = new Label();
        out.place(test, loop.span());
        expressions.branch(loop.condition(), body, next);
        out.placeIfUsed(body, loop.body().span());
        statement(loop.body(), test);
        out.jump(test, end(loop));
    }

    private void repeatLoop(Statement.Repeat loop, Label next) {
        Label body = new Label();
        out.place(body, loop.span());
        statement(loop.body());
        expressions.branch(loop.until(), next, body);
    }

    private void forLoop(Statement.For loop, Label next) {
        Variable counter = symbols.variable(loop.counter().variable());
        Span span = loop.counter().span();
        Operand from = expressions.keep(expressions.value(loop.from()), expressions.calls(loop.to()), span);
        Operand to = expressions.keep(expressions.value(loop.to()), true, span);
        Label test = new Label();
        Label body = new Label();
        out.emit(Op.COPY, from, NONE, counter, span);
        out.place(test, span);
        out.emit(loop.down() ? Op.IF_GREATER_OR_EQUAL : Op.IF_LESS_OR_EQUAL, counter, to, body, span);
        out.jump(next, span);
        out.placeIfUsed(body, loop.body().span());
        statement(loop.body());
        out.emit(loop.down() ? Op.SUBTRACT : Op.ADD, counter, Constant.ONE, counter, span);
        out.jump(test, span);
    }

    /** A statement's last character. */
    private static Span end(Statement statement) {
        Span span = statement.span();
        return new Span(Math.max(span.start(), span.end() - 1), span.end());
    }
}
