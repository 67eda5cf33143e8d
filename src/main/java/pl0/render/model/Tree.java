package pl0.render.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * A node and all below it. It may be of any depth, since no format recurses over it.
 *
 * @param detail what follows the label, such as a token's text, or empty
 * @param span the source text that the node stands for
 */
public record Tree(String label, String detail, @Nullable Span span, Mark mark, List<Tree> children) implements View {
    public Tree {
        children = List.copyOf(children);
    }

    public static Tree of(String label, Tree... children) {
        return of(label, List.of(children));
    }

    public static Tree of(String label, List<Tree> children) {
        return new Tree(label, "", null, Mark.NONE, children);
    }

    public Tree withDetail(String detail) {
        return new Tree(label, detail, span, mark, children);
    }

    public Tree at(@Nullable Span span) {
        return new Tree(label, detail, span, mark, children);
    }

    public Tree marked(Mark mark) {
        return new Tree(label, detail, span, mark, children);
    }

    /**
     * A node and its place in the tree.
     *
     * @param parent the parent's index in preorder, or -1
     * @param last whether no sibling follows
     */
    public record Visit(Tree node, int parent, int depth, boolean last) {}

    public List<Visit> preorder() {
        List<Visit> visits = new ArrayList<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(this, -1, 0, true)));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            List<Tree> below = visit.node().children();
            for (int i = below.size() - 1; i >= 0; i--) {
                pending.push(new Visit(below.get(i), visits.size(), visit.depth() + 1, i == below.size() - 1));
            }
            visits.add(visit);
        }
        return visits;
    }
}
