package pl0.theory.regex;

import pl0.source.Diagnostic;
import pl0.source.Phrase;
import pl0.source.PhrasedException;
import pl0.source.Source;
import pl0.source.Span;

/** A construction has reached one of its {@link Limits}. */
public final class TooLarge extends PhrasedException {
    private static final long serialVersionUID = 1L;

    public TooLarge(Phrase reason) {
        super(reason);
    }

    /** As an error about the whole of a text. */
    public Diagnostic in(Source source) {
        return Diagnostic.of(
                source, Problem.TOO_LARGE, new Span(0, source.text().length()), phrase());
    }
}
