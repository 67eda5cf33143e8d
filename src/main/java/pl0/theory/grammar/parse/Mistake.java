package pl0.theory.grammar.parse;

import pl0.source.Diagnostic;
import pl0.source.Language;

/** A mistake that ends the work: in a file of token pairs, or in an action. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Mistake(Diagnostic diagnostic) {
        super(diagnostic.text().in(Language.EN));
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
