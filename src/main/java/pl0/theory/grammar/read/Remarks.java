package pl0.theory.grammar.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pl0.source.Notice;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.grammar.Grammar;

/** Collects what the reader's passes have to say about one file. */
final class Remarks {
    private static final int MOST_OF_A_KIND = 20;

    /** Ends the reading, after an error past which nothing sensible can be said. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Source source;
    private final List<Reading.Finding> findings = new ArrayList<>();
    private final Map<Problem, Integer> counts = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private final Map<Choice, Reading.Note> choices = new TreeMap<>();

    Remarks(Source source) {
        this.source = source;
    }

    /** A warning about a name is given once. */
    void report(Problem problem, Span span, Object... arguments) {
        boolean repeated = problem.severity() == Severity.WARNING
                && arguments.length > 0
                && !warned.add(problem.id() + Arrays.toString(arguments));
        if (!repeated && counts.merge(problem, 1, Integer::sum) <= MOST_OF_A_KIND) {
            Notice notice = new Notice(
                    source,
                    span,
                    problem.id(),
                    problem.with(arguments),
                    problem.help().with(arguments));
            findings.add(new Reading.Finding(problem.severity(), notice));
        }
    }

    Stop stop(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return new Stop();
    }

    Stop stop(Limit limit, Span span) {
        return stop(Problem.GRAMMAR_TOO_LARGE, span, limit.most(), limit);
    }

    void check(Limit limit, int count, Span span) {
        if (count > limit.most()) {
            throw stop(limit, span);
        }
    }

    void stopAfterErrors() {
        if (counts.keySet().stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
            throw new Stop();
        }
    }

    /** The first case of each kind of choice stands for the others. */
    void chose(Choice choice, Span span, Object... arguments) {
        choices.putIfAbsent(choice, new Reading.Note(choice.with(arguments), span));
    }

    int line(Span span) {
        return source.line(span.start());
    }

    Reading reading(Optional<Grammar> grammar) {
        findings.sort(Comparator.comparingInt(finding -> finding.notice().span().start()));
        return new Reading(source, grammar, findings, grammar.isEmpty() ? List.of() : List.copyOf(choices.values()));
    }
}
