package pl0.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects what the stages have to say about one file. */
public final class Diagnostics {
    private final Source source;
    private final List<Diagnostic> reported = new ArrayList<>();
    private boolean hasErrors;

    public Diagnostics(Source source) {
        this.source = source;
    }

    public void report(Code code, Span span, Object... arguments) {
        add(new Diagnostic(source, span, code, code.with(arguments), null));
    }

    /** Reports with a {@link Help}, which takes its own arguments through {@link Phrase#with}. */
    public void reportWithHelp(Code code, Span span, Phrase help, Object... arguments) {
        add(new Diagnostic(source, span, code, code.with(arguments), help));
    }

    private void add(Diagnostic diagnostic) {
        reported.add(diagnostic);
        hasErrors |= diagnostic.severity() == Severity.ERROR;
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    /** In the order of their places in the file. */
    public List<Diagnostic> all() {
        List<Diagnostic> sorted = new ArrayList<>(reported);
        if (sorted.size() > 1) { // A clean compile is spared the start-up cost of a lambda.
            sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        }
        return List.copyOf(sorted);
    }
}
