package pl0.cli.lab;

import java.util.List;
import pl0.cli.common.Console;
import pl0.cli.common.ExitCode;
import pl0.cli.common.InputFile;
import pl0.cli.common.Message;
import pl0.cli.common.OutputFlags;
import pl0.cli.common.Refusal;
import pl0.source.DiagnosticPrinter;
import pl0.source.Severity;
import pl0.theory.regex.Finding;
import pl0.theory.regex.Findings;
import pl0.view.regex.Answer;

/** Prints what the regex or the lexer lab has to say. */
final class LabReport {
    private LabReport() {}

    /** Prints the messages and then the view, and gives the exit code. */
    static int finish(Answer answer, OutputFlags output, Console console, List<InputFile> inputs) throws Refusal {
        print(answer.findings(), console);
        if (answer.view().isPresent()) {
            output.show(answer.view().get(), console, inputs);
        }
        return answer.findings().hasErrors() ? ExitCode.ERRORS : ExitCode.DONE;
    }

    static void print(Findings findings, Console console) {
        for (Finding finding : findings.all()) {
            console.printError(DiagnosticPrinter.print(
                    finding.notice(), finding.severity(), console.language(), console.colour()));
        }
        sayOmitted(findings, Severity.WARNING, Message.MORE_WARNINGS, console);
        sayOmitted(findings, Severity.ERROR, Message.MORE_ERRORS, console);
    }

    private static void sayOmitted(Findings findings, Severity severity, Message message, Console console) {
        findings.all().stream()
                .filter(finding -> finding.severity() == severity && findings.omitted(severity) > 0)
                .findFirst()
                .ifPresent(first -> console.say(
                        message.with(Message.whole(first.notice().source().name()), findings.omitted(severity))));
    }
}
