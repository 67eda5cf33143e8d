package pl0.view.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import pl0.render.Mark;
import pl0.render.Tree;
import pl0.source.Interruption;
import pl0.source.Span;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.parse.Parse;
import pl0.theory.grammar.parse.ParseNode;
import pl0.theory.grammar.parse.Token;

/** The parse tree after any number of steps. What the last of them made stands out, and what is only predicted fades. */
final class ParseTrees {
    private ParseTrees() {}

    /** The trees on an LR parser's stack hang from a faded root until they become one. */
    static Tree after(Parse parse, int count) {
        List<ParseNode> roots = ParseNode.forest(parse, count);

        // In this order, read backwards, every node comes right after its children. So nothing recurses.
        List<ParseNode> nodes = new ArrayList<>();
        Deque<ParseNode> pending = new ArrayDeque<>();
        roots.forEach(pending::push);
        while (!pending.isEmpty()) {
            nodes.add(pending.pop());
            nodes.get(nodes.size() - 1).children().forEach(pending::push);
        }
        List<Tree> done = new ArrayList<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Interruption.notice();
            ParseNode node = nodes.get(i);
            List<Tree> children = done.subList(done.size() - node.children().size(), done.size());
            Mark mark = node.step() < 0 ? Mark.MUTED : node.step() == count - 1 ? Mark.HIGHLIGHTED : Mark.NONE;
            Tree tree = tree(parse.grammar(), node, children, mark);
            children.clear();
            done.add(tree);
        }
        return done.size() == 1 ? done.get(0) : Tree.of("...", done).marked(Mark.MUTED);
    }

    private static Tree tree(Grammar grammar, ParseNode node, List<Tree> children, Mark mark) {
        String label = grammar.label(node.symbol());
        Token token = node.token();
        if (token != null) {
            return new Tree(label, token.isSpelledAsIn(grammar) ? "" : token.text(), token.span(), mark, List.of());
        }
        Span span = children.stream()
                .map(Tree::span)
                .filter(Objects::nonNull)
                .reduce(Span::to)
                .orElse(null);
        boolean empty = node.rule() != null && children.isEmpty();
        return new Tree(label, "", span, mark, empty ? List.of(Tree.of("ε")) : children);
    }
}
