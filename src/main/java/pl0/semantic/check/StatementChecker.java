package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Help;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.StatementVisitor;
import pl0.types.Type;

/** Checks statements, and rewrites the forms that only abbreviate others, such as {@code x++} and {@code do ... while}. */
public final class StatementChecker implements StatementVisitor<Statement> {
    private final Names names;
    private final ExpressionChecker expressions;
    private final SimpleStatements simple;
    private final Constants constants;
    private final Diagnostics diagnostics;

    /** How many loops lie around the statement being checked. */
    private int loops;

    public StatementChecker(
            Names names,
            ExpressionChecker expressions,
            SimpleStatements simple,
            Constants constants,
            Diagnostics diagnostics) {
        this.names = names;
        this.expressions = expressions;
        this.simple = simple;
        this.constants = constants;
        this.diagnostics = diagnostics;
    }

    @Override
    public Statement visitAssign(Ast.Assign assign) {
        return simple.assign(assign);
    }

    @Override
    public Statement visitUpdate(Ast.Update update) {
        return simple.update(update);
    }

    @Override
    public Statement visitCall(Ast.Call call) {
        return simple.call(call.callee(), loops > 0, call.span());
    }

    @Override
    public Statement visitRead(Ast.Read read) {
        return simple.inputOutput(read.word(), read.items(), read.span());
    }

    @Override
    public Statement visitWrite(Ast.Write write) {
        return simple.inputOutput(write.word(), write.items(), write.span());
    }

    @Override
    public Statement visitReturn(Ast.Return exit) {
        return simple.leave(exit);
    }

    @Override
    public Statement visitCompound(Ast.Compound compound) {
        return sequence(compound.statements(), compound.span());
    }

    @Override
    public Statement visitIf(Ast.If choice) {
        Expression condition = expressions.condition(choice.condition());
        Statement then = choice.then().accept(this);
        Ast.Statement otherwise = choice.otherwise();
        return new Statement.If(condition, then, otherwise == null ? null : otherwise.accept(this), choice.span());
    }

    @Override
    public Statement visitCase(Ast.Case choice) {
        Expression selector = expressions.integer(choice.selector(), Term.KEYWORD.with("case"));
        CaseLabels labels = new CaseLabels(names, constants, diagnostics);
        List<Statement.Arm> arms = new ArrayList<>();
        for (Ast.Arm arm : choice.arms()) {
            arms.add(new Statement.Arm(labels.check(arm.labels()), arm.body().accept(this), arm.span()));
        }
        List<Ast.Statement> otherwise = choice.otherwise();
        return new Statement.Case(
                selector,
                List.copyOf(arms),
                otherwise == null ? null : sequence(otherwise, choice.span()),
                choice.span());
    }

    @Override
    public Statement visitWhile(Ast.While loop) {
        Expression condition = expressions.condition(loop.condition());
        return new Statement.While(condition, body(loop.body()), null, loop.span());
    }

    @Override
    public Statement visitDoWhile(Ast.DoWhile loop) {
        Statement body = body(new Ast.Compound(loop.body(), loop.span()));
        Expression condition = expressions.condition(loop.condition());
        return new Statement.Repeat(body, new Expression.Not(condition, condition.span()), loop.span());
    }

    @Override
    public Statement visitRepeat(Ast.Repeat loop) {
        Statement body = body(new Ast.Compound(loop.body(), loop.span()));
        return new Statement.Repeat(body, expressions.condition(loop.until()), loop.span());
    }

    @Override
    public Statement visitFor(Ast.For loop) {
        Ast.Name name = loop.counter();
        Expression.Access counter = expressions
                .references()
                .target(new Ast.Reference(false, name, Ast.Brackets.NONE, List.of(), name.span()));
        Type type = counter.type();
        if (!type.isIntegral() && !type.isError()) {
            diagnostics.reportWithHelp(
                    Code.INTEGER_NEEDED,
                    name.span(),
                    Help.COUNT_WITH_INTEGER,
                    Term.KEYWORD.with("for"),
                    Conversions.name(type));
            type = Type.ERROR;
        }
        Expression from = expressions.check(loop.from(), type);
        Expression to = expressions.check(loop.to(), type.isError() ? type : Type.INTEGER);
        long step = step(loop);
        return new Statement.For(counter, from, to, loop.down() ? -step : step, body(loop.body()), loop.span());
    }

    private long step(Ast.For loop) {
        Ast.Expression written = loop.step();
        if (written == null) {
            return 1;
        }
        long step = constants.integer(written, Term.KEYWORD.with("for")).orElse(1);
        if (step == 0 || (step < 0 && loop.down())) {
            diagnostics.report(step == 0 ? Code.ZERO_STEP : Code.NEGATIVE_STEP, written.span());
        }
        return step;
    }

    @Override
    public Statement visitForClauses(Ast.ForClauses loop) {
        Statement start = clause(loop.start());
        Expression condition = expressions.condition(loop.condition());
        Statement step = clause(loop.step());
        Statement rest = new Statement.While(condition, body(loop.body()), step, loop.span());
        return new Statement.Sequence(List.of(start, rest), loop.span());
    }

    /** The first or last part in the brackets of a {@code for}, where no loop can be left. */
    private Statement clause(Ast.Statement clause) {
        if (clause instanceof Ast.Call call) {
            return simple.call(call.callee(), false, call.span());
        }
        boolean isSimple = clause instanceof Ast.Assign
                || clause instanceof Ast.Update
                || clause instanceof Ast.Read
                || clause instanceof Ast.Write
                || clause instanceof Ast.Empty
                || clause instanceof Ast.Erroneous;
        if (!isSimple) {
            diagnostics.report(Code.NOT_A_SIMPLE_STATEMENT, clause.span());
        }
        return clause.accept(this);
    }

    @Override
    public Statement visitEmpty(Ast.Empty empty) {
        return sequence(List.of(), empty.span());
    }

    @Override
    public Statement visitErroneousStatement(Ast.Erroneous erroneous) {
        return sequence(List.of(), erroneous.span());
    }

    private Statement body(Ast.Statement body) {
        loops++;
        Statement checked = body.accept(this);
        loops--;
        return checked;
    }

    private Statement sequence(List<Ast.Statement> statements, Span span) {
        List<Statement> checked = new ArrayList<>(statements.size());
        for (Ast.Statement statement : statements) {
            checked.add(statement.accept(this));
        }
        return new Statement.Sequence(List.copyOf(checked), span);
    }
}
