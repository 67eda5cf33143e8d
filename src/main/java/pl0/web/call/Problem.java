package pl0.web.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Pipeline;
import pl0.source.Diagnostic;
import pl0.source.Language;
import pl0.source.Notice;
import pl0.source.Phrase;
import pl0.source.Severity;
import pl0.source.Source;
import pl0.source.Span;

/** An error or a warning for the editor to underline: the keys of {@code pl0 check --format json}, and the span. */
public record Problem(
        Severity severity,
        String code,
        String message,
        @Nullable String help,
        Span span,
        int line,
        int column,
        int endLine,
        int endColumn) {
    public static Problem of(Notice notice, Severity severity, Language language) {
        Source source = notice.source();
        Span span = notice.span();
        Phrase advice = notice.advice();
        return new Problem(
                severity,
                notice.id(),
                notice.text().in(language),
                advice == null ? null : advice.in(language),
                span,
                source.line(span.start()),
                source.column(span.start()),
                source.line(span.end()),
                source.column(span.end()));
    }

    /** What a pipeline has found in a program. */
    public static List<Problem> allOf(Pipeline pipeline, Language language) {
        return pipeline.diagnostics().stream()
                .map(found -> of(notice(found), pipeline.severity(found), language))
                .toList();
    }

    private static Notice notice(Diagnostic found) {
        return new Notice(found.source(), found.span(), found.code().id(), found.text(), found.advice());
    }
}
