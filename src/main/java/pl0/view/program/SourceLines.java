package pl0.view.program;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Listing;
import pl0.render.model.Mark;
import pl0.render.model.Row;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Terminal;

/** Follows some code from top to bottom for {@code --source}, and gives a source line wherever a new one takes over. */
public final class SourceLines {
    /** A program on one line would otherwise be repeated in full. */
    private static final int LONGEST = 200;

    private final Request request;
    private int current;

    public SourceLines(Request request) {
        this.request = request;
    }

    /** The line to put above the code that comes from this place, if one is due. It has the form of a comment. */
    public Optional<Listing.Line> above(@Nullable Span place) {
        Source source = request.source();
        if (!request.options().withSource() || place == null || source.line(place.start()) == current) {
            return Optional.empty();
        }
        current = source.line(place.start());
        Span line = source.lineSpan(current);
        int end = Math.min(line.end(), line.start() + LONGEST);
        String text =
                Terminal.printable(source.text(new Span(line.start(), end)).strip());
        return Optional.of(new Listing.Line("// " + current + ": " + text + (end < line.end() ? " ..." : ""), line));
    }

    public Optional<Row> captionAbove(@Nullable Span place) {
        return above(place).map(line -> Row.caption(line.text()).at(line.span()).marked(Mark.MUTED));
    }
}
