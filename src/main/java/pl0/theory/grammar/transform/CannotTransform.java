package pl0.theory.grammar.transform;

import pl0.source.Phrase;
import pl0.source.PhrasedException;

/** The result would have no rule, or be too large. */
public final class CannotTransform extends PhrasedException {
    private static final long serialVersionUID = 1L;

    CannotTransform(Phrase phrase) {
        super(phrase);
    }
}
