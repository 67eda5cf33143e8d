package pl0.source;

/** Ends some work for a reason that the user is to read, in a language that only the front end knows. */
public abstract class PhrasedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    protected PhrasedException(Phrase phrase) {
        super(phrase.in(Language.EN));
        this.phrase = phrase;
    }

    public final Phrase phrase() {
        return phrase;
    }
}
