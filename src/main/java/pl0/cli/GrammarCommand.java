package pl0.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code pl0 grammar}, which only groups its subcommands. */
@Command(
        description = "Analyse a grammar: its sets, LL and LR tables, rewriting and parsing.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"  pl0 grammar check my.grammar", "  pl0 grammar sets pl0 --steps", "  pl0 grammar source c-subset"})
final class GrammarCommand {
    private GrammarCommand() {}

    static CommandLine create(Console console) {
        CommandLine command = new CommandLine(new GrammarCommand());
        command.addSubcommand("check", new GrammarCheckCommand(console));
        command.addSubcommand("sets", new GrammarSetsCommand(console));
        command.addSubcommand("ll1", new GrammarLl1Command(console));
        command.addSubcommand("transform", new GrammarTransformCommand(console));
        command.addSubcommand("lr", new GrammarLrCommand(console));
        command.addSubcommand("parse", new GrammarParseCommand(console));
        command.addSubcommand("translate", new GrammarTranslateCommand(console));
        command.addSubcommand("source", new GrammarSourceCommand(console));
        return command;
    }
}
