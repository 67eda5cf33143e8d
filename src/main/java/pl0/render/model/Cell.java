package pl0.render.model;

import java.util.Collection;
import java.util.List;

/** A cell of a {@link Table}. JSON gives an array for every form but {@link Form#SINGLE}, however many it holds. */
public record Cell(List<String> entries, Form form, Mark mark) {
    public static final Cell EMPTY = of("");

    /** How the entries are put together for people. */
    public enum Form {
        SINGLE,
        LIST,
        SET,
        CHOICES,
        LINES
    }

    public Cell {
        entries = List.copyOf(entries);
    }

    /** One value, shown as its {@code toString()}. */
    public static Cell of(Object value) {
        return new Cell(List.of(value.toString()), Form.SINGLE, Mark.NONE);
    }

    /** {@code a, b} */
    public static Cell list(Collection<?> entries) {
        return several(entries, Form.LIST);
    }

    /** <code>{ a, b }</code> */
    public static Cell set(Collection<?> entries) {
        return several(entries, Form.SET);
    }

    /** {@code s5 / r2}, marked as a conflict if there are several. */
    public static Cell choices(Collection<?> entries) {
        return several(entries, Form.CHOICES).marked(entries.size() > 1 ? Mark.CONFLICT : Mark.NONE);
    }

    /** Each entry on a line of its own. */
    public static Cell lines(Collection<?> entries) {
        return several(entries, Form.LINES);
    }

    private static Cell several(Collection<?> entries, Form form) {
        return new Cell(entries.stream().map(Object::toString).toList(), form, Mark.NONE);
    }

    public Cell marked(Mark mark) {
        return new Cell(entries, form, mark);
    }

    /** The entries put together, with line ends between lines. */
    public String text() {
        if (entries.size() == 1 && form != Form.SET) {
            return entries.get(0);
        }
        return switch (form) {
            case SINGLE, LIST -> String.join(", ", entries);
            case SET -> entries.isEmpty() ? "{ }" : "{ " + String.join(", ", entries) + " }";
            case CHOICES -> String.join(" / ", entries);
            case LINES -> String.join("\n", entries);
        };
    }
}
