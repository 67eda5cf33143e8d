package pl0.theory.regex;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Diagnostics;
import pl0.source.Severity;

/** Collects findings. Like the compiler, it keeps the first errors and warnings and counts the rest. */
public final class Findings {
    private final List<Finding> kept = new ArrayList<>();
    private int errors;
    private int warnings;

    public void add(Finding finding) {
        int count = finding.severity() == Severity.ERROR ? ++errors : ++warnings;
        if (count <= Diagnostics.MOST_KEPT) {
            kept.add(finding);
        }
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** How many were reported and are not among {@link #all}. */
    public int omitted(Severity severity) {
        return Math.max(0, (severity == Severity.ERROR ? errors : warnings) - Diagnostics.MOST_KEPT);
    }

    public List<Finding> all() {
        return List.copyOf(kept);
    }
}
