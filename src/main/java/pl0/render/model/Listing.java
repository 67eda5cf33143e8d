package pl0.render.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/** Lines in a format that a course prescribes. As text they are printed as they are, but for control characters. */
public record Listing(List<Line> lines) implements View {
    /** A line without its line end, and the source text that it comes from. */
    public record Line(String text, @Nullable Span span) {}

    public Listing {
        lines = List.copyOf(lines);
    }

    public static Listing of(List<String> lines) {
        return new Listing(lines.stream().map(text -> new Line(text, null)).toList());
    }
}
