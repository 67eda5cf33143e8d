package pl0.theory.regex;

import pl0.source.Notice;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.source.Span;

/** An error or a warning about a regex, a rule file or the text given to a lexer. */
public record Finding(Severity severity, Notice notice) {
    public static Finding of(Source source, Span span, Problem problem, Object... arguments) {
        return new Finding(
                problem.severity(), new Notice(source, span, problem.id(), problem.with(arguments), problem.help()));
    }
}
