package pl0.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what the stages have to say about one file. It keeps the first errors and warnings, and counts the rest. */
public final class Diagnostics {
    /** How many errors are kept, and how many warnings. */
    public static final int MOST_KEPT = 100;

    /** The diagnostics of one severity. Stages report out of order, so "first" goes by the place in the file. */
    private static final class Tally {
        final List<Diagnostic> first = new ArrayList<>();
        int count;

        void add(Diagnostic diagnostic) {
            count++;
            int at = first.size();
            while (at > 0
                    && first.get(at - 1).span().start() > diagnostic.span().start()) {
                at--;
            }
            first.add(at, diagnostic);
            if (first.size() > MOST_KEPT) {
                first.remove(MOST_KEPT);
            }
        }
    }

    private final Source source;
    private final Tally errors = new Tally();
    private final Tally warnings = new Tally();

    private final Map<Code, Integer> counts = new HashMap<>();
    private final Set<Code> withdrawn = new HashSet<>();

    private Guesses guesses = new Guesses();

    public Diagnostics(Source source) {
        this.source = source;
    }

    public void report(Code code, Span span, Object... arguments) {
        add(Diagnostic.of(source, code, span, arguments));
    }

    /** Reports with a {@link Help}, which takes its own arguments through {@link Phrase#with}. */
    public void reportWithHelp(Code code, Span span, Phrase help, Object... arguments) {
        add(Diagnostic.of(source, code, span, arguments).withHelp(help));
    }

    public void add(Diagnostic diagnostic) {
        if (!guesses.covers(diagnostic.span()) && !withdrawn.contains(diagnostic.code())) {
            counts.put(diagnostic.code(), counts.getOrDefault(diagnostic.code(), 0) + 1);
            tally(diagnostic.severity()).add(diagnostic);
        }
    }

    /** From now on, drops what is reported about text that error recovery has changed. */
    public void keepQuietAbout(Guesses guessed) {
        guesses = guessed;
    }

    /** Drops all reports with a code, past and future, because another error explains them. */
    public void withdraw(Code code) {
        if (hasErrors() && withdrawn.add(code)) {
            Tally tally = tally(code.severity());
            tally.first.removeIf(diagnostic -> diagnostic.code() == code);
            tally.count -= counts.getOrDefault(code, 0);
        }
    }

    public Guesses guesses() {
        return guesses;
    }

    private Tally tally(Severity severity) {
        return severity == Severity.ERROR ? errors : warnings;
    }

    public boolean hasErrors() {
        return errors.count > 0;
    }

    /** How many were reported and are not among {@link #all}. */
    public int omitted(Severity severity) {
        return tally(severity).count - tally(severity).first.size();
    }

    /** Those that are kept, in the order of their places in the file. */
    public List<Diagnostic> all() {
        List<Diagnostic> sorted = new ArrayList<>(warnings.first);
        sorted.addAll(errors.first);
        if (sorted.size() > 1) { // A clean compile is spared the start-up cost of a lambda.
            sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        }
        return List.copyOf(sorted);
    }
}
