package pl0.eval;

import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;

/** Ends the reading or the evaluation of an expression at its first problem. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Code problem;
    private final transient Phrase text;
    private final transient Span span;
    private final transient @Nullable Phrase help;

    Failure(Code problem, Span span, Object... arguments) {
        this(problem, problem.with(arguments), span, null);
    }

    private Failure(Code problem, Phrase text, Span span, @Nullable Phrase help) {
        super(text.in(Language.EN));
        this.problem = problem;
        this.text = text;
        this.span = span;
        this.help = help;
    }

    Failure withHelp(Phrase advice) {
        return new Failure(problem, text, span, advice);
    }

    /** The failure as an error about the expression that was read. */
    public Diagnostic in(Source source) {
        return new Diagnostic(source, span, problem, text, help);
    }

    /** Whether the expression is sound, and only its values are at fault. */
    public boolean isArithmetic() {
        return problem == Problem.DIVISION_BY_ZERO || problem == Problem.DOMAIN_ERROR || problem == Problem.OVERFLOW;
    }
}
