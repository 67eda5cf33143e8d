package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.semantic.tree.Condition;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Diagnostics;
import pl0.source.Span;
import pl0.syntax.ast.Ast;

/** Checks statements, and rewrites the forms that only abbreviate others: {@code x++} and {@code do ... while}. */
public final class StatementChecker {
    private final ExpressionChecker expressions;
    private final ReferenceChecker references;
    private final InputOutputChecker inputOutput;
    private final Diagnostics diagnostics;

    public StatementChecker(ExpressionChecker expressions, InputOutputChecker inputOutput, Diagnostics diagnostics) {
        this.expressions = expressions;
        this.references = expressions.references();
        this.inputOutput = inputOutput;
        this.diagnostics = diagnostics;
    }

    Statement check(Ast.Statement statement) {
        Statement checked = checkOrNull(statement);
        return checked != null ? checked : new Statement.Sequence(List.of(), statement.span());
    }

    /** Null for the empty statement and for one with a mistake. */
    private @Nullable Statement checkOrNull(Ast.Statement statement) {
        Span span = statement.span();
        if (statement instanceof Ast.Assign assign) {
            Expression.Access target = references.target(assign.target());
            Expression value = expressions.check(assign.value());
            return target == null ? null : new Statement.Assign(target, value, span);
        }
        if (statement instanceof Ast.Update update) {
            return update(update);
        }
        if (statement instanceof Ast.Call call) {
            Ast.Reference callee = call.callee();
            return inputOutput.isMeantBy(callee)
                    ? inputOutput.check(callee.name(), callee.arguments(), span)
                    : invoke(callee, span);
        }
        if (statement instanceof Ast.Read read) {
            return inputOutputOrCall(read.word(), read.items(), span);
        }
        if (statement instanceof Ast.Write write) {
            return inputOutputOrCall(write.word(), write.items(), span);
        }
        if (statement instanceof Ast.Compound compound) {
            return sequence(compound.statements(), span);
        }
        if (statement instanceof Ast.If branch) {
            Condition condition = expressions.check(branch.condition());
            Statement then = check(branch.then());
            return new Statement.If(
                    condition, then, branch.otherwise() == null ? null : check(branch.otherwise()), span);
        }
        if (statement instanceof Ast.While loop) {
            return new Statement.While(expressions.check(loop.condition()), check(loop.body()), span);
        }
        if (statement instanceof Ast.DoWhile loop) {
            Statement body = sequence(loop.body(), span);
            Condition condition = expressions.check(loop.condition());
            return new Statement.Repeat(body, new Condition.Not(condition, condition.span()), span);
        }
        if (statement instanceof Ast.Repeat loop) {
            return new Statement.Repeat(sequence(loop.body(), span), expressions.check(loop.until()), span);
        }
        if (statement instanceof Ast.For loop) {
            return forLoop(loop);
        }
        if (statement instanceof Ast.Return exit) {
            return returnStatement(exit);
        }
        return null;
    }

    private @Nullable Statement update(Ast.Update update) {
        Expression.Access target = references.target(update.target());
        Expression value = update.value() == null
                ? new Expression.Literal(1, update.operatorSpan())
                : expressions.check(update.value());
        ZeroDivisors.check(update.operator(), update.operatorSpan(), value, diagnostics);
        return target == null
                ? null
                : new Statement.Update(target, update.operator(), update.operatorSpan(), value, update.span());
    }

    private @Nullable Statement inputOutputOrCall(Ast.Name word, List<Ast.Expression> items, Span span) {
        return inputOutput.isHidden(word, items)
                ? invoke(new Ast.Reference(false, word, Ast.Brackets.ROUND, items, span), span)
                : inputOutput.check(word, items, span);
    }

    private @Nullable Statement invoke(Ast.Reference callee, Span span) {
        Expression.Call call = references.callee(callee);
        return call == null ? null : new Statement.Invoke(call, span);
    }

    private Statement sequence(List<Ast.Statement> statements, Span span) {
        List<Statement> checked = new ArrayList<>(statements.size());
        for (Ast.Statement statement : statements) {
            checked.add(check(statement));
        }
        return new Statement.Sequence(List.copyOf(checked), span);
    }

    private @Nullable Statement forLoop(Ast.For loop) {
        Ast.Name name = loop.counter();
        Expression.Access counter =
                references.target(new Ast.Reference(false, name, Ast.Brackets.NONE, List.of(), name.span()));
        Expression from = expressions.check(loop.from());
        Expression to = expressions.check(loop.to());
        Statement body = check(loop.body());
        return counter == null ? null : new Statement.For(counter, from, to, loop.down(), body, loop.span());
    }

    private Statement returnStatement(Ast.Return exit) {
        Ast.Expression value = exit.value();
        if (value == null || value instanceof Ast.Erroneous) {
            return new Statement.Return(null, exit.span());
        }
        references.checkReturnsValue(exit.span());
        return new Statement.Return(expressions.check(value), exit.span());
    }
}
