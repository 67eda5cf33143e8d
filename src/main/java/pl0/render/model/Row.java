package pl0.render.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * A row of a {@link Table}: a cell for each column, or else a caption across them all.
 *
 * @param span the source text that the row comes from
 */
public record Row(
        List<Cell> cells,
        @Nullable String caption,
        @Nullable Span span,
        Mark mark) {
    public Row {
        cells = List.copyOf(cells);
    }

    /** Each value is a {@link Cell}, or is shown as its {@code toString()}. */
    public static Row of(Object... values) {
        return of(Arrays.asList(values));
    }

    public static Row of(List<?> values) {
        List<Cell> cells = values.stream()
                .map(value -> value instanceof Cell cell ? cell : Cell.of(value))
                .toList();
        return new Row(cells, null, null, Mark.NONE);
    }

    /** A heading for the rows below it, such as a routine's name or a source line. */
    public static Row caption(String text) {
        return new Row(List.of(), text, null, Mark.NONE);
    }

    public Row at(@Nullable Span span) {
        return new Row(cells, caption, span, mark);
    }

    public Row marked(Mark mark) {
        return new Row(cells, caption, span, mark);
    }
}
