package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.source.Spelling;
import pl0.syntax.ast.Ast;

/** {@code show ast}: the abstract syntax tree. A node is labelled with its keyword or operator, as in the textbook. */
final class AstView {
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
        block.declarations().forEach(declaration -> trees.add(declaration(declaration)));
        Tree body = statement(block.body());
        trees.add(routine.isEmpty() ? routines.add(routine, body) : body);
        return trees;
    }

    private Tree declaration(Ast.Declaration declaration) {
        if (declaration instanceof Ast.Constant constant) {
            return node("const", constant, name(constant.name()), FormulaTrees.of(constant.value()));
        }
        List<Tree> children = new ArrayList<>();
        if (declaration instanceof Ast.Variables group) {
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
        Ast.Routine routine = (Ast.Routine) declaration;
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
        Tree first = FormulaTrees.of(range.first());
        return (last == null ? Tree.of("[]", first) : Tree.of("[..]", first, FormulaTrees.of(last))).at(range.span());
    }

    private Tree statement(Ast.Statement node) {
        if (node instanceof Ast.Assign assign) {
            return node(":=", node, FormulaTrees.of(assign.target()), FormulaTrees.of(assign.value()));
        } else if (node instanceof Ast.Update update) {
            String sign = update.operator().symbol();
            Ast.Expression value = update.value();
            return value == null
                    ? node(sign + sign, node, FormulaTrees.of(update.target()))
                    : node(sign + "=", node, FormulaTrees.of(update.target()), FormulaTrees.of(value));
        } else if (node instanceof Ast.Call call) {
            return FormulaTrees.applied("call", call.callee()).at(node.span());
        } else if (node instanceof Ast.Read read) {
            return Tree.of(Spelling.fold(read.word().text()), FormulaTrees.all(read.items()))
                    .at(node.span());
        } else if (node instanceof Ast.Write write) {
            return Tree.of(Spelling.fold(write.word().text()), FormulaTrees.all(write.items()))
                    .at(node.span());
        } else if (node instanceof Ast.Return exit) {
            return Tree.of(
                            "return",
                            FormulaTrees.all(Stream.ofNullable(exit.value()).toList()))
                    .at(node.span());
        }
        return structured(node);
    }

    private Tree structured(Ast.Statement node) {
        if (node instanceof Ast.Compound compound) {
            return sequence("begin", node, compound.statements(), null);
        } else if (node instanceof Ast.If choice) {
            Ast.Statement otherwise = choice.otherwise();
            Tree condition = FormulaTrees.of(choice.condition());
            return otherwise == null
                    ? node("if", node, condition, statement(choice.then()))
                    : node("if-else", node, condition, statement(choice.then()), statement(otherwise));
        } else if (node instanceof Ast.While loop) {
            return node("while", node, FormulaTrees.of(loop.condition()), statement(loop.body()));
        } else if (node instanceof Ast.DoWhile loop) {
            return sequence("do-while", node, loop.body(), loop.condition());
        } else if (node instanceof Ast.Repeat loop) {
            return sequence("repeat-until", node, loop.body(), loop.until());
        } else if (node instanceof Ast.For loop) {
            return node(
                    loop.down() ? "for-downto" : "for-to",
                    node,
                    name(loop.counter()),
                    FormulaTrees.of(loop.from()),
                    FormulaTrees.of(loop.to()),
                    statement(loop.body()));
        }
        return node(request.say(Construct.EMPTY), node);
    }

    private Tree sequence(String label, Ast.Node node, List<Ast.Statement> body, Ast.@Nullable Condition last) {
        List<Tree> children = new ArrayList<>();
        for (Ast.Statement statement : body) {
            children.add(statement(statement));
        }
        if (last != null) {
            children.add(FormulaTrees.of(last));
        }
        return Tree.of(label, children).at(node.span());
    }

    private static Tree name(Ast.Name name) {
        return Tree.of(name.text()).at(name.span());
    }

    private static Tree node(String label, Ast.Node node, Tree... children) {
        return Tree.of(label, children).at(node.span());
    }
}
