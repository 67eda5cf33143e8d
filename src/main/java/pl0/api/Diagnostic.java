package pl0.api;

import java.util.Optional;
import pl0.source.DiagnosticPrinter;
import pl0.source.Language;

/**
 * One error or warning, with the values that {@code --format json} prints. Lines and columns count from 1, and a column
 * is a Unicode code point. The wording may improve between releases, so a script should go by the {@link #code}.
 */
public final class Diagnostic {
    /** How much a diagnostic counts. */
    public enum Severity {
        /** There is no program. */
        ERROR,
        /** The program is compiled all the same. */
        WARNING
    }

    private final pl0.source.Diagnostic found;
    private final pl0.source.Severity severity;
    private final Language language;

    Diagnostic(pl0.source.Diagnostic found, pl0.source.Severity severity, Language language) {
        this.found = found;
        this.severity = severity;
        this.language = language;
    }

    /** {@return the kind of mistake, such as {@code undeclared-name}, which is the same in every language} */
    public String code() {
        return found.code().id();
    }

    /** {@return how it counts, which is always as an error under {@link CompileOptions#withWarningsAsErrors}} */
    public Severity severity() {
        return Severity.valueOf(severity.name());
    }

    /** {@return the path or name of the source, as it was given} */
    public String file() {
        return found.source().name();
    }

    /** {@return the line where the place starts} */
    public int line() {
        return found.source().line(found.span().start());
    }

    /** {@return the column where the place starts} */
    public int column() {
        return found.source().column(found.span().start());
    }

    /** {@return the line where the place ends} */
    public int endLine() {
        return found.source().line(found.span().end());
    }

    /** {@return the column just past the place} */
    public int endColumn() {
        return found.source().column(found.span().end());
    }

    /** {@return what is wrong, such as {@code 'cuont' is not declared}} */
    public String message() {
        return found.message(language);
    }

    /** {@return what to do about it, where that is known, such as {@code did you mean 'count'?}} */
    public Optional<String> help() {
        return Optional.ofNullable(found.help(language));
    }

    /** {@return the lines that the command line prints, with the source line and the help; each ends with {@code \n}} */
    public String text() {
        return DiagnosticPrinter.print(found, severity, language, false);
    }

    /** {@return the first line of the {@link #text}, which is {@code FILE:LINE:COLUMN: error[CODE]: message}} */
    @Override
    public String toString() {
        return text().lines().findFirst().orElseThrow();
    }
}
