package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Where a machine stops, what it shows there, and what the page remembers of it. */
class SteppingTest extends ProgramPage {
    private static final String NESTED = """
            var T1;
            procedure outer(var v);
              var k;
              procedure inner;
                k := 7 / (v - 4);
              inner;
            begin T1 := 4; outer(T1) end.""";

    private static void breakAt(int line) {
        cursorTo(line);
        press(Keys.F9);
    }

    private static int step() {
        settle();
        return Integer.parseInt(find("#program-step-count").getText().replaceAll("Step (\\d+).*", "$1"));
    }

    @Test
    void theLineAfterACallStopsEachTime() {
        openProgram("");
        breakAt(11);
        debug("pcode");
        for (String sum : new String[] {"0", "1", "5"}) {
            click("#program-breakpoint-next");
            settle();
            expectTexts("#program-state", "At a breakpoint");
            expectTexts(".frame:first-of-type .variable .value", "0", sum);
        }
        click("#program-breakpoint-next");
        expectTexts("#program-state", "Finished");
    }

    @Test
    void theStepBeforeALimitIsOneStepAway() {
        openWith("var x; while x = 0 do x := x * 2.");
        debug("pcode");
        click("#program-step-last");
        expectTexts("#program-state", "Stopped at a limit");
        int last = step();
        click("#program-step-back");
        assertEquals(last - 1, step());
        click("#program-step-next");
        assertEquals(last, step());
        expectTexts("#program-state", "Stopped at a limit");
    }

    @Test
    void temporariesReferencesAndTheDisplayAreNamed() throws IOException {
        openWith(NESTED);
        debug("quads");
        click("#program-step-last");
        expectWords("#program-code .current", "T3 := 7 / T2");
        expectTexts(".slot.temporary", "T2 0");
        expectTexts(".slot:has(.leads-to)", "v → T1 in main block 4");
        screenshot("step-quads");
        click("#language");
        expectTexts(".slot:has(.leads-to)", "v → T1（主程序） 4");
        debug("stack");
        click("#program-step-last");
        expectTexts(".slot.display > :is(.name, .leads-to)", "display[1]", "→ outer");
        expectTexts(".slot.saved_display > :is(.role, .name)", "保存的", "display[1]");
        expectTexts(".slot.saved_bottom .role", "保存的 bottom");
        screenshot("step-stack-zh");
    }

    @Test
    void valuesShowByTheirTypeAndACourseSetsTheOutput() throws IOException {
        openProgram("");
        pickSample("newton");
        breakAt(15);
        debug("pcode");
        click("#program-breakpoint-next");
        settle();
        expectTexts(".frame:last-of-type .variable .value", "2.0", "0.0", "1.414213562373095");
        screenshot("step-reals");
        breakAt(15);
        paste("var ok: boolean; c: char; a[2]: real; begin ok := true; c := '<'; a[1] := 0.5; write(1, 2) end.");
        debug("quads");
        click("#program-step-last");
        expectTexts(".slot.variable .value", "[0.0, 0.5]", "true", "'<'");
        click("#program-dialect");
        choose("#program-course", "tsinghua");
        click("#program-dialect");
        click("#program-step-last");
        expectWords("#program-output", "12");
        click("#program-dialect");
        assertEquals(find("#program-course").getRect().x, find("#program-std").getRect().x, "the controls line up");
        screenshot("step-course");
    }

    @Test
    void theRowsAfterTheNextInstructionAreInSight() {
        openProgram("");
        debug("stack");
        for (int i = 0; i < 32; i++) {
            click("#program-step-next");
            settle();
            assertTrue(inSight("#program-code .current + tr + tr"), "after step " + i);
        }
    }

    @Test
    void aReloadKeepsThePlaceAndOtherCodeDoesNot() {
        openProgram("");
        debug("pcode");
        click("#program-code [data-row='4']");
        click("#program-breakpoint-next");
        int reached = step();
        reload();
        expectTexts("#program-code .current.breakpoint [data-column=address]", "4");
        assertEquals(reached, step());
        paste("write(1 + 2 + 3).");
        assertEquals(0, step());
        expectTexts("#program-code .breakpoint");
    }

    @Test
    void theOutputOfAnotherProgramIsMarked() throws IOException {
        openWith("write(5).");
        debug("quads");
        click("#program-step-last");
        expectTexts("#program-output", "5");
        click("#program-view-stages");
        pickSample("scopes");
        expectTexts("#program-verdict", "Changed since this run");
        expectTexts("#program-output.stale", "5");
        screenshot("step-stale");
    }

    @Test
    void errorsAndTheSavedFileBearTheProgramsName() throws IOException {
        openWith("var x; x := 1 / x.");
        find("#program-name").sendKeys(Keys.chord(Keys.CONTROL, "a"), "lab2.pl0");
        click("#program-run");
        expectWords("#program-output", "lab2.pl0:1: run-time error");
        click("#program-save");
        assertEquals(source(), new String(download("lab2.pl0"), StandardCharsets.UTF_8));

        pickSample("gcd");
        assertEquals("gcd", find("#program-name").getDomProperty("value"));
        cursorTo(1);
        pressWith(Keys.CONTROL, "z");
        click("#program-run");
        expectWords("#program-output", "lab2.pl0:1: run-time error");
    }
}
