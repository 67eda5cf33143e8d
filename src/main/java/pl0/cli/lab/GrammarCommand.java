package pl0.cli.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import pl0.cli.common.Console;

/** {@code pl0 grammar}, which only groups its subcommands. */
@Command(
        description = "Analyse a grammar: its sets, LL and LR tables, rewriting and parsing.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"  pl0 grammar check my.grammar", "  pl0 grammar sets pl0 --steps", "  pl0 grammar source c-subset"})
public final class GrammarCommand {
    private GrammarCommand() {}

    /** Reading a subcommand's annotations takes time, so when the arguments name one, the others are left out. */
    public static CommandLine create(Console console, List<String> arguments) {
        Map<String, Object> subcommands = new LinkedHashMap<>();
        subcommands.put("check", new GrammarCheckCommand(console));
        subcommands.put("sets", new GrammarSetsCommand(console));
        subcommands.put("ll1", new GrammarLl1Command(console));
        subcommands.put("transform", new GrammarTransformCommand(console));
        subcommands.put("lr", new GrammarLrCommand(console));
        subcommands.put("parse", new GrammarParseCommand(console));
        subcommands.put("translate", new GrammarTranslateCommand(console));
        subcommands.put("source", new GrammarSourceCommand(console));
        if (arguments.size() > 1 && subcommands.containsKey(arguments.get(1))) {
            subcommands.keySet().retainAll(List.of(arguments.get(1)));
        }
        CommandLine command = new CommandLine(new GrammarCommand());
        subcommands.forEach(command::addSubcommand);
        return command;
    }
}
