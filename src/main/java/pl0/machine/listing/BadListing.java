package pl0.machine.listing;

import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Text;

/** The first mistake in a saved listing. Reading stops there, since one lost line shifts all later addresses. */
public final class BadListing extends Exception {
    private static final long serialVersionUID = 1L;
    private static final Text BOTH = new Text("{0}; {1}", "{0}；{1}");

    private final transient Span span;
    private final transient Phrase text;
    private final transient @Nullable Phrase help;

    public BadListing(Span span, Phrase text) {
        this(span, text, null);
    }

    BadListing(Span span, Phrase text, @Nullable Phrase help) {
        super(text.in(Language.EN));
        this.span = span;
        this.text = text;
        this.help = help;
    }

    public Span span() {
        return span;
    }

    public Phrase text() {
        return text;
    }

    public BadListing withMoreHelp(Phrase more) {
        return new BadListing(span, text, help == null ? more : BOTH.with(help, more));
    }

    public void report(Diagnostics diagnostics) {
        if (help == null) {
            diagnostics.report(Code.BAD_LISTING, span, text);
        } else {
            diagnostics.reportWithHelp(Code.BAD_LISTING, span, help, text);
        }
    }
}
