package pl0.web.browser;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Stepping through the parse of a sentence. */
class GrammarParseTest extends GrammarPage {
    private static final String NODES = "#grammar-tree .node:not(.unseen)";

    private static void parse(String grammar, String method, String sentence) {
        openTab();
        show("parse");
        enter(grammar);
        useMethod(method);
        type("#grammar-sentence", sentence);
    }

    /** By the keyboard. */
    private static void goTo(int step) {
        find("#grammar-stepper-next").sendKeys(Keys.HOME, Keys.RIGHT.toString().repeat(step));
    }

    @Test
    void anLrParserGrowsAForestFromTheLeaves() {
        parse("S -> A B\nA -> a\nB -> b", "slr1", "ab");
        expectTexts(NODES, "S", "A", "a", "B", "b");
        goTo(4);
        expectTexts("#grammar-stack .symbol", "$ 0", "A 2", "b 5");
        expectTexts("#grammar-input .symbol", "$");
        expectTexts("#grammar-action", "r3: reduce B -> b, go to 4");
        expectTexts("#grammar-parse-table td.current", "r3");
        expectTexts("#grammar-parse-table td.lit", "4");
        expectTexts(NODES, "A", "a", "B", "b");
        expectTexts("#grammar-tree .node.current", "B");
        find("#grammar-editor .span-current");

        click("#language");
        expectTexts("#grammar-action", "r3：按 B -> b 归约，转到 4");
        click("#grammar-parseView [value=derivation]");
        expectTexts("#grammar-derivation .current", "=> A B S -> A B");
    }

    @Test
    void anLl1ParserGrowsATreeFromTheRoot() {
        parse("S -> A B\nA -> a\nB -> b", "ll1", "ab");
        expectTexts(NODES, "S", "A", "a", "B", "b");
        goTo(2);
        expectTexts("#grammar-stack .symbol", "$", "B", "A");
        expectTexts("#grammar-input .symbol", "a", "b", "$");
        expectTexts("#grammar-parse-table td.current", "A -> a");
        expectTexts(NODES, "S", "A", "a", "B");
        expectTexts(NODES + ".open", "a", "B");
    }

    @Test
    void aRejectedSentenceShowsWhereAndWhatWasExpected() {
        parse("E -> E + x | x", "lr1", "x + + x");
        expectWords("#grammar-outcome", "expected 'x', but found '+'");
        expectTexts("#grammar-input .symbol", "+", "x", "$");
        find("#grammar-input .symbol.bad");
        click("#grammar-outcome button");
        expect(
                List.of(4L, 5L),
                () -> script("return [document.activeElement.selectionStart, document.activeElement.selectionEnd]"));
    }

    @Test
    void aConflictStopsTheParserUntilItIsSettled() {
        openTab();
        show("parse");
        pickExample("ambiguous");
        expectWords("#grammar-outcome", "has a conflict in ACTION[6, else]");
        expectTexts("#grammar-parse-table td.current", "s7 / r1");
        click("#grammar-prefer");
        expectWords("#grammar-outcome", "Accepted by the SLR(1) parser");
    }

    @Test
    void theCellOfALargeTableComesIntoSight() {
        openTab();
        show("parse");
        pickExample("pl0");
        expectWords("#grammar-parse-table", "procedure");
        useMethod("lr1");
        expectWords("#grammar-outcome", "Accepted by the LR(1) parser");
        goTo(20);
        until(() -> inSight("#grammar-parse-table td.current") && inSight("#grammar-tree .node.current"));
    }
}
