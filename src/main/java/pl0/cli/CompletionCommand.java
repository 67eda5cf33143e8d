package pl0.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import pl0.cli.common.Console;
import pl0.cli.common.ExitCode;

/** {@code pl0 completion}: the script with which a shell completes commands and options. */
@Command(
        description = "Print a script that makes the Tab key complete pl0's arguments in bash and zsh.",
        footer = {"  source <(pl0 completion)", "  pl0 completion > ~/.local/share/bash-completion/completions/pl0"})
final class CompletionCommand implements Callable<Integer> {
    /** picocli lists an option's values as the constants of its enum, but the manual has them in lower case. */
    private static final Pattern VALUES = Pattern.compile("(?<=_option_args=\\()[^)]*");

    private final Console console;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        // picocli ends some lines as the system does, and bash takes a carriage return for part of a word.
        String script = AutoComplete.bash("pl0", Commands.all(console)).replace("\r\n", "\n");
        console.print(VALUES.matcher(script).replaceAll(values -> values.group().toLowerCase(Locale.ROOT)));
        return ExitCode.DONE;
    }
}
