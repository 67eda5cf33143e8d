package pl0.cli.program;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pl0.cli.common.Console;
import pl0.cli.common.InputFile;
import pl0.cli.common.Refusal;
import pl0.compiler.Pipeline;

/** {@code pl0 check}: the front end alone. */
@Command(
        description = "Report errors and warnings, and write nothing.",
        footer = {"  pl0 check prog.pl0", "  pl0 check --std textbook --format json homework/"})
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    Batch batch;

    @Mixin
    SourceFlags flags;

    private final Console console;

    public CheckCommand(Console console) {
        this.console = console;
        this.flags = new SourceFlags(console, true);
    }

    @Override
    public Integer call() {
        Report report = new Report(console, batch.format);
        for (InputFile file : batch.files(report)) {
            try {
                Pipeline pipeline = flags.open(file);
                pipeline.check();
                report.add(pipeline);
            } catch (Refusal refusal) {
                report.add(refusal);
            }
        }
        return report.finish();
    }
}
