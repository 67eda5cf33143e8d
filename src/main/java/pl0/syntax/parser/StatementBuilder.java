package pl0.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Span;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.Ast.Node;
import pl0.syntax.ast.Ast.Statement;
import pl0.syntax.grammar.Pl0Parser;
import pl0.syntax.lexer.TokenKind;

/** Builds statements, each from children that are built already. */
final class StatementBuilder extends ExpressionBuilder {
    StatementBuilder(Leaves leaves, List<Diagnostic> errors) {
        super(leaves, errors);
    }

    @Override
    public Node visitAssignmentOrCall(Pl0Parser.AssignmentOrCallContext rule) {
        Ast.Reference target = (Ast.Reference) rule.reference().node();
        if (rule.operator == null) {
            if (target.brackets() != Ast.Brackets.SQUARE) {
                return new Ast.Call(target, rule.span());
            }
            errors.add(error(Code.INCOMPLETE_ASSIGNMENT, target.span()));
            return new Ast.Erroneous(rule.span());
        }
        TokenKind kind = TokenKind.ofType(rule.operator.getType());
        if (kind == TokenKind.BECOMES) {
            return new Ast.Assign(target, expression(rule.condition()), rule.span());
        }
        Span sign = Leaves.span(rule.operator);
        if (kind.isAssignment()) {
            return new Ast.Update(target, operator(kind), sign, expression(rule.condition()), rule.span());
        }
        Span bothSigns = sign.to(rule.span());
        if (rule.stop.getStartIndex() != sign.end()) {
            errors.add(error(Code.SPLIT_OPERATOR, bothSigns, kind.spelling().repeat(2)));
        }
        return new Ast.Update(target, operator(kind), bothSigns, null, rule.span());
    }

    @Override
    public Node visitCallStatement(Pl0Parser.CallStatementContext rule) {
        return new Ast.Call((Ast.Reference) rule.call().node(), rule.span());
    }

    @Override
    public Node visitReadStatement(Pl0Parser.ReadStatementContext rule) {
        return new Ast.Read(leaves.keyword(rule.start), items(rule.items()), rule.span());
    }

    @Override
    public Node visitWriteStatement(Pl0Parser.WriteStatementContext rule) {
        return new Ast.Write(leaves.keyword(rule.start), items(rule.items()), rule.span());
    }

    private List<Ast.Expression> items(Pl0Parser.@Nullable ItemsContext items) {
        return items == null ? List.of() : expressions(items.expressions());
    }

    @Override
    public Node visitCompoundStatement(Pl0Parser.CompoundStatementContext rule) {
        return new Ast.Compound(statements(rule.statements()), rule.span());
    }

    @Override
    public Node visitIfStatement(Pl0Parser.IfStatementContext rule) {
        Statement otherwise = rule.ELSE() == null ? null : statement(rule.statement(1));
        return new Ast.If(expression(rule.condition()), statement(rule.statement(0)), otherwise, rule.span());
    }

    @Override
    public Node visitWhileStatement(Pl0Parser.WhileStatementContext rule) {
        return new Ast.While(expression(rule.condition()), statement(rule.statement()), rule.span());
    }

    @Override
    public Node visitDoStatement(Pl0Parser.DoStatementContext rule) {
        return new Ast.DoWhile(statements(rule.statements()), expression(rule.condition()), rule.span());
    }

    @Override
    public Node visitRepeatStatement(Pl0Parser.RepeatStatementContext rule) {
        return new Ast.Repeat(statements(rule.statements()), expression(rule.condition()), rule.span());
    }

    @Override
    public Node visitForStatement(Pl0Parser.ForStatementContext rule) {
        Ast.Expression from = expression(rule.expression(0));
        Ast.Expression to = expression(rule.expression(1));
        boolean down = rule.DOWNTO() != null;
        return new Ast.For(leaves.name(rule.NAME()), from, to, down, statement(rule.statement()), rule.span());
    }

    @Override
    public Node visitReturnStatement(Pl0Parser.ReturnStatementContext rule) {
        return new Ast.Return(rule.condition() == null ? null : expression(rule.condition()), rule.span());
    }

    @Override
    public Node visitEmptyStatement(Pl0Parser.EmptyStatementContext rule) {
        return new Ast.Empty(rule.span());
    }

    static Statement statement(Pl0Parser.StatementContext rule) {
        return (Statement) rule.node();
    }

    private static List<Statement> statements(Pl0Parser.StatementsContext list) {
        List<Statement> statements = new ArrayList<>();
        for (Node member : list.members()) {
            statements.add((Statement) member);
        }
        return List.copyOf(statements);
    }
}
