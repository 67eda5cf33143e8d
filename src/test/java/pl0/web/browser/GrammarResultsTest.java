package pl0.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A result on the Grammar tab says what it is a result of, is saved whole, and is taken over only while it holds. */
class GrammarResultsTest extends GrammarPage {
    private static String save(String view, String format, String file) throws IOException {
        click("#grammar-" + view + "-tools button");
        click("[role=menuitem][data-value=" + format + "]");
        return new String(download(file), UTF_8);
    }

    @Test
    void aSavedFileIsWholeOrSaysThatItIsAPart() throws IOException {
        openTab();
        pickExample("lalr1");
        expectWords("#grammar-rules [data-row]", "L -> * R");
        show("automaton");
        type("#grammar-automaton-state", "2");
        expectTexts("#grammar-automaton .node .title", "I0", "I2", "I6");
        assertTrue(save("automaton", "svg", "lalr1-lalr1-automaton.svg").contains(">I9<"));
        String part = save("automaton", "svg-part", "lalr1-lalr1-automaton-part.svg");
        assertTrue(part.contains("only a part") && !part.contains(">I9<"), part);

        show("table");
        type("#grammar-table-state", "2");
        expect(3, () -> findAll("#grammar-table [data-row]").size());
        enter("A -> A + A | x");
        expectTexts("#grammar-table td.conflict", "s3 / r1");
        assertEquals("", find("#grammar-table-state").getDomProperty("value"));
        String csv = save("table", "csv", "grammar-A-lalr1-table.csv");
        assertTrue(csv.contains("1,A -> A + A") && csv.contains("State 4 on +: shift-reduce conflict"), csv);
    }

    @Test
    void aPngThatHadToBeShrunkGetsANotice() throws IOException {
        openTab();
        enter(IntStream.range(0, 1600)
                .mapToObj(i -> "S -> " + (i / 40) + " " + (i % 40))
                .collect(joining("\n")));
        expectWords("#grammar-editor-problems .status", "1600 rules");
        save("rules", "png", "grammar-S-rules.png");
        expectWords("#notices .notice", "SVG keeps it readable");
    }

    @Test
    void optionsAndWarningsStandBesideTheResult() {
        openTab();
        click("#grammar-options");
        click("#grammar-symbols label:has([value=words])");
        press(Keys.ESCAPE);
        enter("S→aSb|ab");
        expectWords("#grammar-editor-problems .problem", "without the option it is S -> a S b");
        expectTexts("#grammar-reading .option", "Symbols: Words");
        click("#grammar-reading .option button");
        expectTexts("#grammar-facts .symbols", "S", "S", "a b");
        enter("S -> a S");
        expectWords("#grammar-reading .doubt", "no sentence at all");
        assertTrue(inSight("#grammar-reading .doubt"));
    }

    @Test
    void aTransformedGrammarIsTakenOnlyWhileItIsCurrentAndCanBeUndone() {
        openTab();
        click("#grammar-class-slr1");
        click("#grammar-options");
        type("#grammar-start", "T");
        press(Keys.ESCAPE);
        String before = grammar();
        show("transform");
        until(() -> find("#grammar-take").isEnabled());
        enter(before + "b c");
        find("#grammar-views .outdated");
        assertFalse(find("#grammar-take").isEnabled());
        enter(before);
        until(() -> find("#grammar-take").isEnabled());
        click("#grammar-take");
        show("table");
        expectWords("#grammar-verdict", "The grammar is LL(1)");
        expectTexts("#grammar-reading .option");

        pressWith(Keys.CONTROL, "z");
        expect(before, GrammarPage::grammar);
        expectTexts("#grammar-reading .option", "Start symbol: T");
    }
}
