package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.syntax.ast.Ast;
import pl0.syntax.ast.DeclarationVisitor;

/** {@code show ast}: the abstract syntax tree. A node is labelled with its keyword or operator, as in the textbook. */
final class AstView implements DeclarationVisitor<Tree> {
    private final Request request;
    private final RoutineTrees routines = new RoutineTrees();

    AstView(Request request) {
        this.request = request;
    }

    View of(Ast.Program program) {
        Ast.Name name = program.name();
        Tree whole = Tree.of(request.say(Construct.PROGRAM), block("", program.block()))
                .withDetail(name == null ? "" : name.text())
                .at(program.span());
        return routines.selected(whole, request);
    }

    private List<Tree> block(String routine, Ast.Block block) {
        List<Tree> trees = new ArrayList<>();
        block.declarations().forEach(declaration -> trees.add(declaration.accept(this)));
        Tree body = new StatementTrees(request).tree(block.body());
        trees.add(routine.isEmpty() ? routines.add(routine, body) : body);
        return trees;
    }

    @Override
    public Tree visitConstant(Ast.Constant constant) {
        return Tree.of("const", name(constant.name()), ExpressionTrees.treeOf(constant.value()))
                .at(constant.span());
    }

    @Override
    public Tree visitVariables(Ast.Variables group) {
        List<Tree> children = new ArrayList<>();
        Ast.Type type = group.type();
        for (Ast.Variable variable : group.variables()) {
            List<Tree> ranges = Stream.concat(
                            variable.ranges().stream(), type == null ? Stream.empty() : type.ranges().stream())
                    .map(AstView::range)
                    .toList();
            children.add(Tree.of(variable.name().text(), ranges).at(variable.span()));
        }
        return Tree.of("var", children).at(group.span());
    }

    @Override
    public Tree visitRoutine(Ast.Routine routine) {
        List<Tree> children = new ArrayList<>();
        String name = routine.name().text();
        for (Ast.Formals formals : routine.formals()) {
            String kind = request.say(formals.isVar() ? Heading.VAR_PARAMETER : Heading.PARAMETER);
            children.add(
                    Tree.of(kind, formals.names().stream().map(AstView::name).toList())
                            .at(formals.span()));
        }
        children.addAll(block(name, routine.block()));
        Tree tree = Tree.of(routine.isFunction() ? "function" : "procedure", children);
        return routines.add(name, tree.withDetail(name).at(routine.span()));
    }

    private static Tree range(Ast.Range range) {
        Ast.Expression last = range.last();
        Tree first = ExpressionTrees.treeOf(range.first());
        return (last == null ? Tree.of("[]", first) : Tree.of("[..]", first, ExpressionTrees.treeOf(last)))
                .at(range.span());
    }

    static Tree name(Ast.Name name) {
        return Tree.of(name.text()).at(name.span());
    }
}
