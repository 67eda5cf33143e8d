package pl0.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.compiler.CompiledProgram;
import pl0.compiler.Pipeline;
import pl0.compiler.RunTimeError;

/** {@code pl0 run}: compiles a program in memory and runs it on standard input and output. */
@Command(
        description = "Compile a program in memory and run it.",
        footer = {"  pl0 run samples/primes.pl0", "  echo 20 | pl0 run --int 64 samples/factorial.pl0"})
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "program", description = "A program, or - for standard input.")
    String argument;

    @Mixin
    SourceFlags flags = new SourceFlags(true);

    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Refusal {
        InputFile file = InputFile.one(argument);
        Pipeline pipeline = flags.open(file, console);
        Optional<CompiledProgram> program = pipeline.generate(file.className());
        Report report = new Report(console, Report.Format.TEXT);
        report.add(pipeline);
        if (program.isPresent()) {
            try {
                program.get().run(console.in(), console.out());
            } catch (RunTimeError error) {
                console.printError(String.valueOf(error.getMessage()).stripTrailing() + "\n");
                return ExitCode.RUN_TIME_ERROR;
            }
        }
        return report.finish();
    }
}
