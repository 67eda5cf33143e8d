package pl0.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a generated program. The tree knows just enough to be shrunk: what may stand in for what.
 *
 * @param parts nodes, and anything else as the text that it prints as
 */
record Node(Kind kind, List<Object> parts) {
    /** Each kind with its simplest member. */
    enum Kind {
        /** An integer. */
        EXPRESSION("1"),
        REAL("1.5"),
        CHAR("'a'"),
        CONDITION("0 = 0"),
        STATEMENT("begin end"),
        /** A declaration, or a statement with its semicolon. */
        OPTIONAL(""),
        /** Only its parts can change. */
        FIXED(null);

        final @Nullable String simplest;

        Kind(@Nullable String simplest) {
            this.simplest = simplest;
        }

        Node of(Object... parts) {
            return new Node(this, List.of(parts));
        }
    }

    static Node joined(List<?> items, String separator) {
        List<Object> parts = new ArrayList<>();
        for (Object item : items) {
            parts.add(parts.isEmpty() ? "" : separator);
            parts.add(item);
        }
        return new Node(Kind.FIXED, parts);
    }

    Node with(int index, Node part) {
        List<Object> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Node(kind, changed);
    }

    /** What could stand here instead: the simplest of its kind, or the nearest parts of that kind. */
    List<Node> substitutes() {
        List<Node> found = new ArrayList<>();
        if (kind.simplest != null) {
            found.add(kind.of(kind.simplest));
            collect(kind, found);
        }
        int length = toString().length();
        found.removeIf(substitute -> substitute.toString().length() >= length);
        return found;
    }

    private void collect(Kind wanted, List<Node> found) {
        for (Object part : parts) {
            if (part instanceof Node node && node.kind == wanted) {
                found.add(node);
            } else if (part instanceof Node node) {
                node.collect(wanted, found);
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        parts.forEach(text::append);
        return text.toString();
    }
}
