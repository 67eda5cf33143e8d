package pl0.render.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * A node of a {@link Graph}.
 *
 * @param id its name for edges and programs, unique in the graph
 * @param label its name for people: the text of a round node, and the title of a box
 * @param lines the text of a box; a round node has them beside it, as a DAG's node has its variables
 * @param start whether an arrow from nowhere points at it
 * @param cluster the id of the {@link Graph.Cluster} that holds it
 */
public record Node(
        String id,
        Shape shape,
        String label,
        List<String> lines,
        boolean start,
        Mark mark,
        @Nullable Span span,
        @Nullable String cluster) {
    /** A double circle is an accepting state. */
    public enum Shape {
        CIRCLE,
        DOUBLE_CIRCLE,
        ELLIPSE,
        BOX;

        /** The name in JSON and CSV. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Node {
        lines = List.copyOf(lines);
    }

    public static Node of(String id, Shape shape, String label) {
        return new Node(id, shape, label, List.of(), false, Mark.NONE, null, null);
    }

    public static Node circle(String id, String label) {
        return of(id, Shape.CIRCLE, label);
    }

    /** A state of an automaton. */
    public static Node state(String id, String label, boolean accepting) {
        return of(id, accepting ? Shape.DOUBLE_CIRCLE : Shape.CIRCLE, label);
    }

    public static Node ellipse(String id, String label) {
        return of(id, Shape.ELLIPSE, label);
    }

    public static Node box(String id, String title, List<String> lines) {
        return of(id, Shape.BOX, title).withLines(lines);
    }

    public Node withLines(List<String> lines) {
        return new Node(id, shape, label, lines, start, mark, span, cluster);
    }

    public Node asStart(boolean start) {
        return new Node(id, shape, label, lines, start, mark, span, cluster);
    }

    public Node marked(Mark mark) {
        return new Node(id, shape, label, lines, start, mark, span, cluster);
    }

    public Node at(@Nullable Span span) {
        return new Node(id, shape, label, lines, start, mark, span, cluster);
    }

    public Node in(@Nullable String cluster) {
        return new Node(id, shape, label, lines, start, mark, span, cluster);
    }
}
