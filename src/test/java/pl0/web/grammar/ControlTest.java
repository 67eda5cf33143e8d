package pl0.web.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.source.Language;
import pl0.source.Phrase;

class ControlTest {
    private static final Pattern COMMAND = Pattern.compile("pl0 grammar \\w+|--[a-z-]+");

    /** The page does not show the hint about the tables of the classes, and has no choice of encoding. */
    @ParameterizedTest
    @EnumSource
    void adviceOnThePageNamesNoFlagAndNoCommand(Language language) throws ClassNotFoundException {
        List<String> left = new ArrayList<>();
        for (String name : List.of(
                "theory.grammar.read.Choice",
                "theory.grammar.parse.ParseMessage",
                "theory.grammar.transform.Remark",
                "theory.grammar.lr.TooLarge$Limit",
                "view.grammar.Comment")) {
            for (Object phrase : Class.forName("pl0." + name).getEnumConstants()) {
                if (COMMAND.matcher(Control.named((Phrase) phrase).in(language)).find()) {
                    left.add(phrase.toString());
                }
            }
        }
        assertEquals(List.of("ENCODING", "SEE_TABLES"), left);
    }
}
