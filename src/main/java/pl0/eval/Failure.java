package pl0.eval;

import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Span;

/** Ends the reading or the evaluation of an expression at its first problem. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Problem problem;
    private final transient Phrase text;
    private final transient Span span;
    private final transient @Nullable Phrase help;

    Failure(Problem problem, Span span, Object... arguments) {
        this(problem, problem.with(arguments), span, null);
    }

    private Failure(Problem problem, Phrase text, Span span, @Nullable Phrase help) {
        super(text.in(Language.EN));
        this.problem = problem;
        this.text = text;
        this.span = span;
        this.help = help;
    }

    Failure withHelp(Phrase advice) {
        return new Failure(problem, text, span, advice);
    }

    public Problem problem() {
        return problem;
    }

    public Phrase text() {
        return text;
    }

    public Span span() {
        return span;
    }

    public @Nullable Phrase help() {
        return help;
    }
}
