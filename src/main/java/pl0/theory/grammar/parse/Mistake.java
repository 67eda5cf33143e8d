package pl0.theory.grammar.parse;

import pl0.source.Language;
import pl0.source.Notice;

/** A mistake that ends the work: in a file of token pairs, or in an action. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Notice notice;

    public Mistake(Notice notice) {
        super(notice.text().in(Language.EN));
        this.notice = notice;
    }

    public Notice notice() {
        return notice;
    }
}
