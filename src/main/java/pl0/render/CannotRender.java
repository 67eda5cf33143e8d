package pl0.render;

import pl0.source.Language;
import pl0.source.Phrase;

/** A view does not suit the format, or is too large to draw. The phrase tells the user what to do instead. */
public final class CannotRender extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    CannotRender(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    public Phrase phrase() {
        return phrase;
    }
}
