package pl0.view.program;

import static pl0.view.program.ExpressionTrees.treeOf;
import static pl0.view.program.ExpressionTrees.treesOf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Tree;
import pl0.source.Spelling;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.StatementVisitor;

/** The abstract syntax of statements, each under its keyword or its sign. */
final class StatementTrees implements StatementVisitor<Tree> {
    private final Request request;

    StatementTrees(Request request) {
        this.request = request;
    }

    Tree tree(Ast.Statement statement) {
        return statement.accept(this).at(statement.span());
    }

    @Override
    public Tree visitAssign(Ast.Assign assign) {
        return Tree.of(":=", treeOf(assign.target()), treeOf(assign.value()));
    }

    @Override
    public Tree visitUpdate(Ast.Update update) {
        String sign = update.operator().symbol();
        Ast.Expression value = update.value();
        return value == null
                ? Tree.of(sign + sign, treeOf(update.target()))
                : Tree.of(sign + "=", treeOf(update.target()), treeOf(value));
    }

    @Override
    public Tree visitCall(Ast.Call call) {
        return ExpressionTrees.applied("call", call.callee());
    }

    @Override
    public Tree visitRead(Ast.Read read) {
        return Tree.of(Spelling.fold(read.word().text()), treesOf(read.items()));
    }

    @Override
    public Tree visitWrite(Ast.Write write) {
        return Tree.of(Spelling.fold(write.word().text()), treesOf(write.items()));
    }

    @Override
    public Tree visitCompound(Ast.Compound compound) {
        return sequence("begin", compound.statements(), null);
    }

    @Override
    public Tree visitIf(Ast.If choice) {
        Ast.Statement otherwise = choice.otherwise();
        return otherwise == null
                ? Tree.of("if", treeOf(choice.condition()), tree(choice.then()))
                : Tree.of("if-else", treeOf(choice.condition()), tree(choice.then()), tree(otherwise));
    }

    @Override
    public Tree visitWhile(Ast.While loop) {
        return Tree.of("while", treeOf(loop.condition()), tree(loop.body()));
    }

    @Override
    public Tree visitDoWhile(Ast.DoWhile loop) {
        return sequence("do-while", loop.body(), loop.condition());
    }

    @Override
    public Tree visitRepeat(Ast.Repeat loop) {
        return sequence("repeat-until", loop.body(), loop.until());
    }

    @Override
    public Tree visitFor(Ast.For loop) {
        List<Tree> children =
                new ArrayList<>(List.of(AstView.name(loop.counter()), treeOf(loop.from()), treeOf(loop.to())));
        if (loop.step() != null) {
            children.add(Tree.of("by", treeOf(loop.step())).at(loop.step().span()));
        }
        children.add(tree(loop.body()));
        return Tree.of(loop.down() ? "for-downto" : "for-to", children);
    }

    @Override
    public Tree visitForClauses(Ast.ForClauses loop) {
        return Tree.of("for", tree(loop.start()), treeOf(loop.condition()), tree(loop.step()), tree(loop.body()));
    }

    @Override
    public Tree visitCase(Ast.Case choice) {
        List<Tree> children = new ArrayList<>(List.of(treeOf(choice.selector())));
        for (Ast.Arm arm : choice.arms()) {
            List<Tree> parts = new ArrayList<>();
            for (Ast.Range label : arm.labels()) {
                Tree first = treeOf(label.first());
                parts.add(
                        label.last() == null
                                ? first
                                : Tree.of("..", first, treeOf(label.last())).at(label.span()));
            }
            parts.add(tree(arm.body()));
            children.add(Tree.of(":", parts).at(arm.span()));
        }
        if (choice.otherwise() != null) {
            children.add(sequence("else", choice.otherwise(), null));
        }
        return Tree.of("case", children);
    }

    @Override
    public Tree visitReturn(Ast.Return exit) {
        return Tree.of("return", treesOf(Stream.ofNullable(exit.value()).toList()));
    }

    @Override
    public Tree visitEmpty(Ast.Empty empty) {
        return Tree.of(request.say(Construct.EMPTY));
    }

    @Override
    public Tree visitErroneousStatement(Ast.Erroneous erroneous) {
        return treeOf(erroneous);
    }

    private Tree sequence(String label, List<Ast.Statement> body, Ast.@Nullable Expression last) {
        List<Tree> children = new ArrayList<>();
        for (Ast.Statement statement : body) {
            children.add(tree(statement));
        }
        if (last != null) {
            children.add(treeOf(last));
        }
        return Tree.of(label, children);
    }
}
