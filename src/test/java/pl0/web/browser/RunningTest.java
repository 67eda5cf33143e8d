package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Running a program, and stepping through it. */
class RunningTest extends ProgramPage {
    private static final String COUNT =
            "var i;\nbegin\n  while i < 3 do\n  begin\n    i := i + 1;\n    write(i)\n  end\nend.";

    @Test
    void aRunReadsTheInputBox() {
        openProgram("");
        setInput("4");
        click("#program-run");
        expectTexts("#program-output", "30");
        expectTexts("#program-verdict", "Finished");
        setInput("5");
        expectTexts("#program-verdict", "Changed since this run");
        cursorTo(1);
        pressWith(Keys.CONTROL, Keys.ENTER);
        expectTexts("#program-output", "55");
    }

    @Test
    void aRunThatFailsSaysWhyAndKeepsItsOutput() {
        openWith("var x;\nbegin write(1);\nwrite(1 / x) end.");
        click("#program-run");
        expectTexts("#program-output .text", "1");
        expectWords("#program-output .failure", ":3: run-time error: division by zero");
        find(".line-current");

        paste("while 1 = 1 do .");
        click("#program-run");
        expectTexts("#program-verdict", "Stopped at a limit");

        paste("write(y).");
        click("#program-run");
        expectWords("#program-output", "The program has errors");
    }

    @Test
    void theMachineStepsForwardAndBack() {
        openWith("write(2 + 3).");
        debug("pcode");
        expectTexts("#program-step-count", "Step 0 of 8");
        find("#program-step-next").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        expectTexts("#program-code .current", "4 opr 0 2 +");
        expectTexts(".slot.operand .value", "2", "3");
        click("#program-step-next");
        expectTexts(".slot.operand.changed .value", "5");
        click("#program-step-last");
        expectTexts("#program-state", "Finished");
        expectTexts("#program-output", "5");
        find("#program-step-slider").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        expectTexts("#program-registers > *", "p 1", "b 0", "t 0");
        expectTexts("#program-output", "Nothing written so far.");
        click("#program-step-back");
        expectTexts("#program-code .current", "0 jmp 0 1");
    }

    @Test
    void playingRunsToTheEnd() {
        openWith("write(1).");
        debug("quads");
        click("#program-step-play");
        expectTexts("#program-state", "Finished");
        find("#program-step-play[aria-label=Play]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcode", "stack", "quads"})
    void breakpointsStopTheMachineInBothDirections(String machine) {
        openWith(COUNT);
        mouseAt(6, 1).moveByOffset(-25, 0).click().perform();
        debug(machine);
        find("#program-step-next").sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        expectTexts(".slot.variable .value", "3");
        expectTexts("#program-state", "At a breakpoint");
        click("#program-breakpoint-back");
        expectTexts(".slot.variable .value", "2");
        expectTexts("#program-output", "1");
        click("#program-line-back");
        expectTexts(".frame h3", "main block line 5");
        click("#program-line-next");
        expectTexts(".frame h3", "main block line 6");
    }

    @Test
    void aBreakpointFollowsItsLineAndAnInstructionCanHaveOne() {
        openWith(COUNT);
        cursorTo(6);
        press(Keys.F9);
        cursorTo(1);
        press(Keys.ENTER, Keys.ENTER, Keys.BACK_SPACE);
        expectTexts(".ace_breakpoint", "7");
        debug("pcode");
        click("#program-code [data-row='4']");
        click("#program-breakpoint-next");
        expectTexts("#program-code .current.breakpoint [data-column=address]", "4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcode", "stack", "quads"})
    void framesHaveNamedVariablesAndArrowsForBothLinks(String machine) {
        openProgram("");
        pickSample("scopes");
        cursorTo(6);
        press(Keys.F9);
        debug(machine);
        click("#program-breakpoint-next");
        expectTexts(".frame .routine", "main block", "outer", "inner", "show");
        expectTexts(".slot.variable :is(.name, .value)", "x", "1", "x", "21");
        assertEquals(List.of("main block", "outer", "main block"), arrowHeads("static_link"));
        assertEquals(List.of("main block", "outer", "inner"), arrowHeads("dynamic_link"));
    }

    @Test
    void aDeepStackAndALongArrayAreShortened() {
        openWith(
                "var a[50], n;\nprocedure p;\nbegin n := n + 1; if n < 80 then call p else a[0] := 1 / 0 end;\ncall p.");
        debug("pcode");
        click("#program-step-last");
        expectTexts("#program-state", "Run-time error");
        expectTexts(".skipped", "46 more cells", "30 more frames");
        assertTrue(inSight(".frame:last-of-type h3"));
    }

    @Test
    void theEndOfAnEndlessRunIsALimit() {
        openWith("while 1 = 1 do write(1000000).");
        debug("pcode");
        expectWords("#program-step-count", "Step 0 of");
        click("#program-step-last");
        expectTexts("#program-state", "Stopped at a limit");
    }

    @Test
    void aMachineSaysWhatItCannotRun() {
        openWith("var a[3]; a[0] := 1.");
        debug("stack");
        expectWords("#program-machine .empty", "no instructions for an array");
    }

    /** For each arrow, the frame whose heading lies level with its tip. */
    private static Object arrowHeads(String link) {
        return script("""
                const headings = [...document.querySelectorAll(".frame .routine")];
                return [...document.querySelectorAll(`.links .${arguments[0]} > :last-child`)].map((tip) => {
                  const { y } = tip.getBoundingClientRect();
                  return headings.findLast((each) => each.getBoundingClientRect().top <= y).textContent;
                });
                """, link);
    }
}
