package pl0.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import pl0.cli.common.Console;
import pl0.cli.common.Environment;
import pl0.cli.common.ExitCode;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.cli.program.RunCommand;
import pl0.compiler.Version;
import pl0.course.BadCourse;
import pl0.runtime.ConsoleOutput;
import pl0.runtime.Launcher;

/** Where pl0 starts: runs the command that the arguments name, and turns whatever stops it into an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // picocli would otherwise load java.sql, java.time and Groovy's closures on every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        boolean terminal = Boolean.getBoolean("pl0.terminal"); // The launcher sets it.
        OutputStream err = ConsoleOutput.of(System.err, "stderr");
        System.exit(run(
                new Environment(System.in, Launcher.standardOutput(), err, System.getenv(), terminal),
                List.of(arguments)));
    }

    /** Runs one command line, and gives its exit code. */
    public static int run(Environment environment, List<String> arguments) {
        Console console = new Console(environment, arguments);
        try {
            return execute(arguments, console);
        } catch (ParameterException usage) {
            console.say(UsageErrors.explain(usage));
        } catch (Refusal refusal) {
            console.say(refusal.phrase());
        } catch (BadCourse course) {
            console.report(course.diagnostic());
        } catch (UncheckedIOException stream) {
            IOException cause = Objects.requireNonNull(stream.getCause());
            if (Launcher.isClosedPipe(cause)) {
                return ExitCode.DONE;
            }
            console.say(Message.STREAM_FAILED.with(Refusal.reason(cause)));
        } catch (OutOfMemoryError exhausted) {
            console.say(Message.OUT_OF_MEMORY);
        } catch (Throwable bug) {
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            console.say(Message.BUG);
            console.printError(trace.toString());
            return ExitCode.BUG;
        }
        return ExitCode.USAGE;
    }

    private static int execute(List<String> arguments, Console console) throws Exception {
        // The commonest command line has nothing to parse, and picocli would take a third of its time.
        if (arguments.size() == 2
                && arguments.get(0).equals("run")
                && !arguments.get(1).startsWith("-")) {
            return RunCommand.withoutFlags(console, arguments.get(1)).call();
        }
        ParseResult parsed = Commands.parser(arguments, console).parseArgs(arguments.toArray(new String[0]));
        if (parsed.isVersionHelpRequested()) {
            console.print("pl0 " + Version.current() + "\n");
            return ExitCode.DONE;
        }
        while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            parsed = parsed.subcommand();
        }
        CommandLine command = parsed.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested()) {
            console.print(HelpText.of(command, console.language()));
            return ExitCode.DONE;
        }
        if (command.getCommand() instanceof Callable<?> callable) {
            return (Integer) callable.call();
        }
        console.printError(HelpText.of(command, console.language())); // A command that only groups others.
        return ExitCode.USAGE;
    }
}
