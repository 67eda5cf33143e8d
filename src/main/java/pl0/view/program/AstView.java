package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
        return Tree.of("var", variables(group.variables(), group.type()))
                .withDetail(typeName(group.type()))
                .at(group.span());
    }

    private static List<Tree> variables(List<Ast.Variable> variables, Ast.@Nullable Type type) {
        List<Tree> trees = new ArrayList<>();
        for (Ast.Variable variable : variables) {
            List<Tree> ranges = Stream.concat(
                            variable.ranges().stream(), type == null ? Stream.empty() : type.ranges().stream())
                    .map(AstView::range)
                    .toList();
            trees.add(Tree.of(variable.name().text(), ranges).at(variable.span()));
        }
        return trees;
    }

    /** Nothing for {@code integer}, which is the same as no type. */
    private static String typeName(Ast.@Nullable Type type) {
        return type == null || type.name().text().equalsIgnoreCase("integer")
                ? ""
                : type.name().text();
    }

    @Override
    public Tree visitRoutine(Ast.Routine routine) {
        String name = routine.heading().name().text();
        return routines.add(
                name, routine(routine.heading(), block(name, routine.block())).at(routine.span()));
    }

    @Override
    public Tree visitForward(Ast.Forward forward) {
        Ast.Heading heading = forward.heading();
        Tree declared = heading == null
                ? name(forward.name())
                : routine(heading, List.of()).at(forward.span());
        return Tree.of("forward", declared).at(forward.span());
    }

    private Tree routine(Ast.Heading heading, List<Tree> block) {
        List<Tree> children = new ArrayList<>();
        for (Ast.Formals formals : heading.formals()) {
            String kind = request.say(formals.isVar() ? Heading.VAR_PARAMETER : Heading.PARAMETER);
            children.add(Tree.of(kind, variables(formals.names(), formals.type()))
                    .withDetail(typeName(formals.type()))
                    .at(formals.span()));
        }
        children.addAll(block);
        String name = heading.name().text();
        String result = typeName(heading.result());
        return Tree.of(heading.isFunction() ? "function" : "procedure", children)
                .withDetail(result.isEmpty() ? name : name + ": " + result);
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
