package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Mark;
import pl0.render.model.Tree;
import pl0.render.model.View;
import pl0.source.Span;
import pl0.syntax.ast.ParseTree;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * {@code show tree}: the parse tree, with every token as a leaf. Rules that only help the parser are left out, so a
 * classic program gets the tree of the classic grammar.
 */
final class ParseTreeView {
    private final Request request;
    private final RoutineTrees routines = new RoutineTrees();

    ParseTreeView(Request request) {
        this.request = request;
    }

    View of(ParseTree root) {
        List<Tree> trees = new ArrayList<>();
        add(root, 0, trees);
        return routines.selected(trees.get(0), request);
    }

    /** Adds a node's tree to its siblings, or its children's if the node is left out. */
    private void add(ParseTree node, int depth, List<Tree> siblings) {
        if (!(node instanceof ParseTree.Rule rule)) {
            siblings.add(leaf(((ParseTree.Leaf) node).token()));
            return;
        }
        List<Tree> children = new ArrayList<>();
        for (ParseTree child : rule.children()) {
            add(child, depth + 1, children);
        }
        Construct construct = Construct.ofRule(rule.name());
        if (construct == null || isIdle(construct, rule, children)) {
            siblings.addAll(children);
            return;
        }
        if (construct == Construct.EXPRESSION) {
            liftLeadingSign(children);
        }
        Tree tree = branch(request.say(construct), children);
        siblings.add(tree);
        if (construct == Construct.ROUTINE) {
            routines.add(children.get(1).detail(), tree);
        } else if (construct == Construct.STATEMENT && depth == 2) { // program, block, statement
            routines.add("", tree);
        }
    }

    private static Tree branch(String label, List<Tree> children) {
        return Tree.of(label, children.isEmpty() ? List.of(Tree.of("ε")) : children)
                .at(cover(children));
    }

    /** The parser reads every sign as part of a factor, but one that leads an expression belongs to the expression. */
    private static void liftLeadingSign(List<Tree> expression) {
        Tree term = expression.get(0);
        List<Tree> factor = term.children().get(0).children();
        if (List.of("+", "-").contains(factor.get(0).label())) {
            List<Tree> factors = new ArrayList<>(term.children());
            factors.set(0, factor.get(1));
            expression.set(0, branch(term.label(), factors));
            expression.add(0, factor.get(0));
        }
    }

    /** A rung of the ladder of conditions on which nothing happens. Expressions in parentheses climb it too. */
    private static boolean isIdle(Construct construct, ParseTree.Rule rule, List<Tree> children) {
        return switch (construct) {
            case CONDITION -> children.size() == 1;
            case CONJUNCT -> rule.children().size() == 1;
            case NEGATION ->
                !(rule.children().get(0) instanceof ParseTree.Leaf first)
                        || first.token().kind() == TokenKind.ODD;
            default -> false;
        };
    }

    private Tree leaf(Token token) {
        String text = request.source().text(token.span());
        Tree leaf = switch (token.kind()) {
            case NAME, NEW_NAME -> Tree.of(request.say(Construct.NAME)).withDetail(text);
            case NUMBER -> Tree.of(request.say(Construct.NUMBER)).withDetail(text);
            case REAL -> Tree.of(request.say(Construct.REAL)).withDetail(text);
            case STRING -> Tree.of(request.say(Construct.STRING)).withDetail(text);
            default -> text.isEmpty() ? Tree.of(token.kind().spelling()).marked(Mark.MUTED) : Tree.of(text);
        };
        return leaf.at(token.span());
    }

    private static @Nullable Span cover(List<Tree> children) {
        return children.stream()
                .map(Tree::span)
                .filter(Objects::nonNull)
                .reduce(Span::to)
                .orElse(null);
    }
}
