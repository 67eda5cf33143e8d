package pl0.cli;

import java.util.ResourceBundle;
import picocli.CommandLine;
import pl0.source.Language;

/**
 * Lays out a command's help. The English is in the command's annotations, whose footer holds its examples, and the
 * Chinese in {@code help-zh.properties}. The flags of {@link pl0.compiler.LanguageOption} bring both with them.
 */
final class HelpText {
    private HelpText() {}

    static String of(CommandLine command, Language language) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(34)
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n");
        if (language == Language.ZH) {
            command.setResourceBundle(ResourceBundle.getBundle("pl0.cli.help-zh"));
        }
        // Shows "-d DIR" for "-d=DIR". The arguments have been parsed by now.
        return command.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }
}
