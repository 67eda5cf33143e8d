package pl0.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import pl0.compiler.Pipeline;
import pl0.source.Diagnostic;
import pl0.source.DiagnosticPrinter;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Severity;
import pl0.source.Source;

/**
 * Words diagnostics as {@code path:[line,column] message}, which IDEs know from Maven's Java compiler. Warnings go to
 * the log at once. Errors are kept for the build's failure, where Maven shows them together and last.
 */
final class Report {
    private final Log log;
    private final Language language;
    private final List<String> errors = new ArrayList<>();

    Report(Log log, Language language) {
        this.log = log;
        this.language = language;
    }

    void info(Phrase phrase) {
        log.info(phrase.in(language));
    }

    /** Takes what follows the path and its colon. The path is left out of the state, since a project may be moved. */
    void warn(SourceFile file, String warning) {
        log.warn(located(file, warning));
    }

    void warn(SourceFile file, Phrase phrase) {
        warn(file, " " + phrase.in(language));
    }

    void error(SourceFile file, Phrase phrase) {
        errors.add(located(file, " " + phrase.in(language)));
    }

    /** Reports what a pipeline has found, and returns the warnings among it. */
    List<String> add(SourceFile file, Pipeline pipeline) {
        List<String> warnings = new ArrayList<>();
        for (Diagnostic diagnostic : pipeline.diagnostics()) {
            if (pipeline.severity(diagnostic) == Severity.ERROR) {
                errors.add(located(file, describe(diagnostic)));
            } else {
                warnings.add(describe(diagnostic));
            }
        }
        if (pipeline.omitted(Severity.WARNING) > 0) {
            warnings.add(" "
                    + Message.MORE_WARNINGS
                            .with(pipeline.omitted(Severity.WARNING))
                            .in(language));
        }
        if (pipeline.omitted(Severity.ERROR) > 0) {
            error(file, Message.MORE_ERRORS.with(pipeline.omitted(Severity.ERROR)));
        }
        if (pipeline.failed() && pipeline.diagnostics().stream().noneMatch(d -> d.severity() == Severity.ERROR)) {
            error(file, Message.WARNINGS_ARE_ERRORS);
        }
        warnings.forEach(warning -> warn(file, warning));
        return warnings;
    }

    /** The failure for a mistake in a file that is no program. */
    Failure failure(Diagnostic mistake) {
        Phrase located = any -> mistake.source().name() + ":" + describe(mistake) + "\n";
        return new Failure(Message.FAILED.with(located));
    }

    void failIfErrors() throws Failure {
        if (!errors.isEmpty()) {
            Phrase all = any -> String.join("\n", errors) + "\n";
            throw new Failure(Message.FAILED.with(all));
        }
    }

    /** The command line's layout under a first line of Maven's kind. */
    private String describe(Diagnostic diagnostic) {
        Source source = diagnostic.source();
        int start = diagnostic.span().start();
        String printed = DiagnosticPrinter.print(diagnostic, diagnostic.severity(), language, false);
        return "[" + source.line(start) + "," + source.column(start) + "] " + diagnostic.message(language) + " ["
                + diagnostic.code().id() + "]"
                + printed.substring(printed.indexOf('\n')).stripTrailing();
    }

    private String located(SourceFile file, String text) {
        return Message.whole(file.path()).in(language) + ":" + text;
    }
}
