package pl0.maven;

import pl0.source.Language;
import pl0.source.Phrase;

/** Why a file cannot be compiled, or why the build fails, in words for the user. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    Failure(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    Phrase phrase() {
        return phrase;
    }
}
