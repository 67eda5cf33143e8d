package pl0.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Pipeline;
import pl0.source.Diagnostic;
import pl0.source.DiagnosticPrinter;
import pl0.source.Phrase;
import pl0.source.Severity;

/** Tells the user what is wrong with the files of one command, and works out the exit code. */
final class Report {
    enum Format {
        TEXT,
        JSON
    }

    static final int MOST_ERRORS = 100;

    private final Console console;
    private final @Nullable JsonDiagnostics json;
    private int exitCode = ExitCode.DONE;

    Report(Console console, Format format) {
        this.console = console;
        this.json = format == Format.JSON ? new JsonDiagnostics(console.language()) : null;
    }

    void add(Refusal refusal) {
        console.say(refusal.phrase());
        exitCode = Math.max(exitCode, ExitCode.USAGE);
    }

    /** Reports what a pipeline has found. */
    void add(Pipeline pipeline) {
        List<Diagnostic> diagnostics = pipeline.diagnostics();
        int errors = 0;
        for (Diagnostic diagnostic : diagnostics) {
            if (errors < MOST_ERRORS) {
                show(diagnostic, pipeline.severity(diagnostic));
            }
            if (diagnostic.severity() == Severity.ERROR) {
                errors++;
            }
        }
        if (pipeline.failed()) {
            Phrase file = Message.whole(diagnostics.get(0).source().name());
            if (errors > MOST_ERRORS) {
                console.say(Message.MORE_ERRORS.with(file, errors - MOST_ERRORS));
            } else if (errors == 0 && json == null) {
                console.say(Message.WARNINGS_ARE_ERRORS.with(file));
            }
            exitCode = Math.max(exitCode, ExitCode.ERRORS);
        }
    }

    private void show(Diagnostic diagnostic, Severity severity) {
        if (json != null) {
            json.add(diagnostic, severity);
        } else {
            console.printError(DiagnosticPrinter.print(diagnostic, console.language(), console.colour()));
        }
    }

    /** Ends the report, and gives the exit code. */
    int finish() {
        if (json != null) {
            console.print(json.text());
        }
        return exitCode;
    }
}
