package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The stages beside the source, and the lights between them. */
class StagesTest extends ProgramPage {
    private static final String PROGRAM = "var a, b;\nbegin\n  a := 2 * 3;\n  b := a + 1;\n  write(b)\nend.";

    @Test
    void everyStageShowsSomethingInEachOfItsStyles() {
        openProgram("");
        List<String> stages = values("#program-left-stage");
        assertEquals(12, stages.size());
        for (String stage : stages) {
            choose("#program-left-stage", stage);
            List<String> styles = values("#program-left-style");
            for (String style : styles) {
                if (styles.size() > 1) {
                    choose("#program-left-style", style);
                }
                find("#program-left :is(tr[data-row], .node)");
            }
            assertFalse(texts("select option").contains(""), "a stage or style has no name");
        }
    }

    @Test
    void theOptimizerIsSwitchedForEachPane() {
        openWith(PROGRAM);
        choose("#program-left-stage", "quads");
        click("#program-left-optimize");
        expectWords("#program-left tr", "write 7");
        expectWords("#program-right tr", "(*,2,3,T1)");
    }

    @Test
    void aPaneCanShowOneRoutineWithItsSourceLines() {
        openProgram("");
        click("#program-right-more");
        choose("#program-right-routine", "add");
        click("#program-right-source");
        expectWords("#program-right tr", "// 6: k := n;");
        assertFalse(find("#program-right").getText().contains("read"));
    }

    @Test
    void theLayoutStacksTheStagesOrLeavesOne() {
        openProgram("");
        click("#program-layout [value=rows]");
        assertEquals(find("#program-left").getRect().x, find("#program-right").getRect().x);
        click("#program-layout [value=single]");
        find("#program-left .node");
        assertEquals(List.of(), findAll("#program-right"));
    }

    @Test
    void aSourceLineLightsWhatItBecame() {
        openWith(PROGRAM);
        mouseAt(4, 5).perform();
        expectTexts("#program-left .lit", ":=", "b", "+", "a", "1");
        expectTexts("#program-right .lit", "102: (+,a,1,T2)", "103: (:=,T2,_,b)");

        choose("#program-left-stage", "tokens");
        choose("#program-right-stage", "pcode");
        cursorTo(4);
        press(Keys.ARROW_UP);
        expectTexts("#program-left .lit [data-column=text]", "a", ":=", "2", "*", "3", ";");
        expectTexts("#program-right .lit [data-column=instruction]", "lit 0 2", "lit 0 3", "opr 0 4", "sto 0 3");
    }

    @Test
    void aLineLightsItsOwnBasicBlockOnly() {
        openWith("var a[3];\nprocedure p;\n  a[0] := 1;\nbegin\n  call p\nend.");
        choose("#program-left-stage", "cfg");
        cursorTo(3);
        expectTexts("#program-left .lit .title", "B2");
    }

    @Test
    void aNodeOrARowLightsItsSourceAndTheOtherStage() {
        openWith(PROGRAM);
        int times = PROGRAM.indexOf("2 * 3");
        new Actions(browser)
                .moveToElement(find("#program-left .node:not(.leaf)[data-start='" + times + "']"))
                .perform();
        expectTexts("#program-right .lit", "100: (*,2,3,T1)");
        expect(List.of("2 * 3"), StagesTest::litSource);

        find("#program-right .grid").sendKeys(Keys.HOME, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        expectTexts("#program-right .lit", "103: (:=,T2,_,b)");
        expect(List.of("b := a + 1"), StagesTest::litSource);
        press(Keys.ENTER, "b");
        assertTrue(source().contains("bb := a + 1"));
    }

    @Test
    void aLongTableDrawsFewRowsAndScrollsToTheLitOnes() {
        openWith("var a;\nbegin\n" + "a := a + 1;\n".repeat(700) + "write(a)\nend.");
        choose("#program-left-stage", "tokens");
        cursorTo(703);
        expectTexts("#program-left .lit [data-column=text]", "write", "(", "a", ")");
        assertTrue(inSight("#program-left .lit td"));
        assertTrue(inSight("#program-left th"));
        assertTrue(inSight("#program-right .lit td"));
        assertTrue(findAll("#program-left tr").size() < 200);

        script("document.querySelector('#program-left .grid').scrollTop = 2000 * 24");
        until(() -> inSight("#program-left [data-row='2005'] td"));
    }

    @Test
    void theLastGoodResultStaysWhileALineIsHalfTyped() {
        openWith(PROGRAM);
        cursorTo(5);
        press("a := := ");
        expectWords("#program-right.stale tr", "(*,2,3,T1)");
        expectTexts("#program-right .lit");
        find(".outdated");
        choose("#program-right-stage", "pcode");
        expectWords("#program-right .empty", "Nothing to show yet");
    }

    @Test
    void hostileTextStaysText() {
        String markup = "<img src=x onerror=alert(1)></text></svg><script>alert(2)</script>&amp;";
        openWith("var x; begin write('" + markup + "'); write(1 / x) end.");
        for (String stage : List.of("tokens", "tree", "quads", "cfg", "pcode", "bytecode")) {
            choose("#program-left-stage", stage);
            expectWords("#program-left :is(td, text)", "<img src=x");
            assertEquals(List.of(), findAll("body :is(img, script)"));
        }
        click("#program-run");
        expectWords("#program-output", markup);
        click("#program-debug");
        expectWords("#program-code td", markup);
        pickSample("gcd");
        click("#earlier");
        expectWords("header [role=menuitem]", markup);
        assertEquals(List.of(), findAll("body :is(img, script)"));
    }

    @Test
    void charactersThatXmlForbidsDoNotSpoilAPicture() {
        openProgram("");
        script(ACE + ".setValue(`write('odd ${String.fromCharCode(1, 0xffff, 0xd800)}').`)");
        expectWords("#program-left .leaf", "odd");
    }

    private static List<String> values(String list) {
        return new Select(findAll(list).get(0))
                .getOptions().stream()
                        .map(option -> option.getDomAttribute("value"))
                        .toList();
    }

    private static Object litSource() {
        return script("""
                const { session } = %s;
                return Object.values(session.getMarkers())
                    .filter(({ clazz }) => clazz === "span-lit").map(({ range }) => session.getTextRange(range));
                """.formatted(ACE));
    }
}
