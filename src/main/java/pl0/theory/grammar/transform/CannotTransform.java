package pl0.theory.grammar.transform;

import pl0.source.Language;
import pl0.source.Phrase;

/** The result would have no rule, or be too large. */
public final class CannotTransform extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    CannotTransform(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    public Phrase phrase() {
        return phrase;
    }
}
