package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.StatementVisitor;
import pl0.types.Type;

/** Checks statements, and rewrites the forms that only abbreviate others: {@code x++} and {@code do ... while}. */
public final class StatementChecker implements StatementVisitor<Statement> {
    private final Names names;
    private final ExpressionChecker expressions;
    private final ReferenceChecker references;
    private final InputOutputChecker inputOutput;
    private final Diagnostics diagnostics;

    public StatementChecker(
            Names names, ExpressionChecker expressions, InputOutputChecker inputOutput, Diagnostics diagnostics) {
        this.names = names;
        this.expressions = expressions;
        this.references = expressions.references();
        this.inputOutput = inputOutput;
        this.diagnostics = diagnostics;
    }

    @Override
    public Statement visitAssign(Ast.Assign assign) {
        Expression.Access target = references.target(assign.target());
        return new Statement.Assign(target, expressions.check(assign.value(), target.type()), assign.span());
    }

    @Override
    public Statement visitUpdate(Ast.Update update) {
        Expression.Access target = references.target(update.target());
        Expression value = update.value() == null
                ? new Expression.Literal(1, Type.INTEGER, update.operatorSpan())
                : expressions.check(update.value(), target.type());
        ZeroDivisors.check(update.operator(), update.operatorSpan(), value, diagnostics);
        return new Statement.Update(target, update.operator(), update.operatorSpan(), value, update.span());
    }

    @Override
    public Statement visitCall(Ast.Call call) {
        Ast.Reference callee = call.callee();
        Phrase lacking = inputOutput.lackingItem(callee);
        if (lacking != null) {
            Phrase place = Term.AFTER.with(Term.QUOTED.with(callee.name().text()));
            diagnostics.reportWithHelp(Code.MISSING_PART, callee.span(), Help.INPUT_OUTPUT, lacking, place);
            return sequence(List.of(), call.span());
        }
        return inputOutput.isMeantBy(callee)
                ? inputOutput.check(callee.name(), callee.arguments(), call.span())
                : new Statement.Invoke(references.callee(callee), call.span());
    }

    @Override
    public Statement visitRead(Ast.Read read) {
        return inputOutputOrCall(read.word(), read.items(), read.span());
    }

    @Override
    public Statement visitWrite(Ast.Write write) {
        return inputOutputOrCall(write.word(), write.items(), write.span());
    }

    private Statement inputOutputOrCall(Ast.Name word, List<Ast.Expression> items, Span span) {
        return inputOutput.isHidden(word, items)
                ? new Statement.Invoke(
                        references.callee(new Ast.Reference(false, word, Ast.Brackets.ROUND, items, span)), span)
                : inputOutput.check(word, items, span);
    }

    @Override
    public Statement visitCompound(Ast.Compound compound) {
        return sequence(compound.statements(), compound.span());
    }

    @Override
    public Statement visitIf(Ast.If choice) {
        Expression condition = expressions.check(choice.condition(), Type.BOOLEAN);
        Statement then = choice.then().accept(this);
        Ast.Statement otherwise = choice.otherwise();
        return new Statement.If(condition, then, otherwise == null ? null : otherwise.accept(this), choice.span());
    }

    @Override
    public Statement visitWhile(Ast.While loop) {
        Expression condition = expressions.check(loop.condition(), Type.BOOLEAN);
        return new Statement.While(condition, loop.body().accept(this), loop.span());
    }

    @Override
    public Statement visitDoWhile(Ast.DoWhile loop) {
        Statement body = sequence(loop.body(), loop.span());
        Expression condition = expressions.check(loop.condition(), Type.BOOLEAN);
        return new Statement.Repeat(body, new Expression.Not(condition, condition.span()), loop.span());
    }

    @Override
    public Statement visitRepeat(Ast.Repeat loop) {
        Statement body = sequence(loop.body(), loop.span());
        return new Statement.Repeat(body, expressions.check(loop.until(), Type.BOOLEAN), loop.span());
    }

    @Override
    public Statement visitFor(Ast.For loop) {
        Ast.Name name = loop.counter();
        Expression.Access counter =
                references.target(new Ast.Reference(false, name, Ast.Brackets.NONE, List.of(), name.span()));
        Expression from = expressions.check(loop.from(), counter.type());
        Expression to = expressions.check(loop.to(), counter.type());
        return new Statement.For(counter, from, to, loop.down(), loop.body().accept(this), loop.span());
    }

    @Override
    public Statement visitReturn(Ast.Return exit) {
        Ast.Expression value = exit.value();
        if (value == null || value instanceof Ast.Erroneous) {
            return new Statement.Return(null, exit.span());
        }
        references.checkReturnsValue(exit.span());
        Symbol.Routine routine = names.currentRoutine();
        Type wanted = routine == null || routine.result() == null ? Type.ERROR : routine.type();
        return new Statement.Return(expressions.check(value, wanted), exit.span());
    }

    @Override
    public Statement visitEmpty(Ast.Empty empty) {
        return sequence(List.of(), empty.span());
    }

    @Override
    public Statement visitErroneousStatement(Ast.Erroneous erroneous) {
        return sequence(List.of(), erroneous.span());
    }

    private Statement sequence(List<Ast.Statement> statements, Span span) {
        List<Statement> checked = new ArrayList<>(statements.size());
        for (Ast.Statement statement : statements) {
            checked.add(statement.accept(this));
        }
        return new Statement.Sequence(List.copyOf(checked), span);
    }
}
