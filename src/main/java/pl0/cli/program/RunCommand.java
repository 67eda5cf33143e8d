package pl0.cli.program;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.cli.common.Console;
import pl0.cli.common.ExitCode;
import pl0.cli.common.InputFile;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.compiler.CompiledProgram;
import pl0.compiler.Engine;
import pl0.compiler.Pipeline;
import pl0.compiler.RunTimeError;
import pl0.engine.Executable;
import pl0.runtime.Fault;

/** {@code pl0 run}: translates a program in memory and runs it on standard input and output. */
@Command(
        description = "Compile a program in memory and run it, or run a saved .pcode or .stack listing.",
        footer = {
            "  pl0 run samples/primes.pl0",
            "  echo 20 | pl0 run --int 64 samples/factorial.pl0",
            "  pl0 run --engine pcode --trace --max-steps 40 samples/primes.pl0",
            "  pl0 run mine.pcode"
        })
public final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "program", description = "A program, or - for standard input.")
    String argument;

    @Option(
            names = "--engine",
            paramLabel = "jvm|quads|pcode|stack",
            description = "What runs the program (default: jvm; pcode with --trace or --max-steps).")
    @Nullable
    Engine named;

    @Option(names = "--trace", description = "Print each step, with the registers and the stack, on standard error.")
    boolean trace;

    @Option(names = "--max-steps", paramLabel = "N", description = "End the run with an error after N instructions.")
    @Nullable
    Long mostSteps;

    @Mixin
    SourceFlags flags;

    private final Console console;

    public RunCommand(Console console) {
        this(console, new SourceFlags(console, true));
    }

    private RunCommand(Console console, SourceFlags flags) {
        this.console = console;
        this.flags = flags;
    }

    /** The command {@code pl0 run FILE}, ready to be called. */
    public static RunCommand withoutFlags(Console console, String file) {
        RunCommand command = new RunCommand(console, SourceFlags.none(console, true));
        command.argument = file;
        return command;
    }

    @Override
    public Integer call() throws Refusal {
        InputFile file = InputFile.one(argument);
        Optional<Engine> listing = Engine.ofListing(file.name());
        Engine engine = engine(listing);
        if (trace) {
            flags.optimizeOnlyIfAsked(); // As for pl0 show: a reader wants to see the program that they wrote.
        }
        Pipeline pipeline = flags.open(file);
        Report report = new Report(console, Report.Format.TEXT);
        try {
            if (engine == Engine.JVM) {
                Optional<CompiledProgram> program = pipeline.generate(file.className());
                report.add(pipeline);
                if (program.isPresent()) {
                    program.get().run(console.in(), console.out());
                }
            } else {
                Optional<Executable> program = listing.isPresent() ? pipeline.assemble(engine) : pipeline.load(engine);
                report.add(pipeline);
                if (program.isPresent()) {
                    new Stepper(console, trace, mostSteps == null ? Long.MAX_VALUE : mostSteps).run(program.get());
                }
            }
        } catch (RunTimeError | Fault error) {
            console.printError(String.valueOf(error.getMessage()).stripTrailing() + "\n");
            return ExitCode.RUN_TIME_ERROR;
        }
        return report.finish();
    }

    private Engine engine(Optional<Engine> listing) throws Refusal {
        if (mostSteps != null && mostSteps < 0) {
            throw new Refusal(Message.INVALID_VALUE.with("--max-steps", "N >= 0", mostSteps));
        }
        boolean steps = trace || mostSteps != null;
        Engine engine = named != null ? named : listing.orElse(steps ? Engine.PCODE : Engine.JVM);
        if (listing.isPresent() && engine != listing.get()) {
            throw new Refusal(Message.LISTING_OF_OTHER_ENGINE.with(
                    Message.whole(argument), listing.get().name().toLowerCase(Locale.ROOT)));
        }
        if (steps && engine == Engine.JVM) {
            throw new Refusal(Message.NEEDS_AN_INTERPRETER.with(trace ? "--trace" : "--max-steps"));
        }
        return engine;
    }
}
