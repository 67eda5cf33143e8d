package pl0.view.program;

import pl0.source.Language;
import pl0.source.Phrase;

/** The options ask for what the stage or the program does not have. The phrase says what there is. */
public final class CannotShow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    CannotShow(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    public Phrase phrase() {
        return phrase;
    }
}
