package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Nothing typed is lost. */
class StorageTest extends ProgramPage {
    @Test
    void aReloadKeepsTheLastKeystrokeAndTheChoices() {
        openWith("");
        choose("#program-left-stage", "symbols");
        setInput("4 5");
        cursorTo(1);
        press("write(12)");
        reload();
        assertEquals("write(12)", source());
        assertEquals("4 5", find("#program-input").getDomProperty("value"));
        assertEquals("symbols", find("#program-left-stage").getDomProperty("value"));
    }

    @Test
    void twoWindowsKeepTwoPrograms() {
        openWith("write(1).");
        String first = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB);
        openProgram("");
        String inherited = source();
        paste("write(2).");
        browser.close();
        browser.switchTo().window(first);
        reload();
        assertEquals("write(1).", inherited);
        assertEquals("write(1).", source());
    }

    @Test
    void whatASampleReplacedCanBeHadBackAfterAReload() {
        openWith("write(1).");
        pickSample("gcd");
        pickSample("primes");
        reload();
        click("#earlier");
        expectTexts("header [role=menuitem] > :first-child", "write(1).");
        click("header [role=menuitem]");
        assertEquals("write(1).", source());
    }

    @Test
    void anotherWindowDestroysNoTyping() {
        openWith("write(1).");
        String first = browser.getWindowHandle();
        String second = browser.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        openProgram("");
        browser.switchTo().window(first);
        paste("write(2).");
        browser.switchTo().window(second);
        click("#program-debug");
        assertEquals("write(2).", script("return JSON.parse(localStorage['pl0.v1.program']).state.source"));
        paste("write(3).");
        browser.close();
        browser.switchTo().window(first);
        script("sessionStorage.clear()");
        openProgram("");
        assertEquals("write(3).", source());
        click("#earlier");
        expectTexts("header [role=menuitem] > :first-child", "write(2).");
    }

    @Test
    void undoBringsBackTheWholeInput() {
        openWith("var x;\nread(x).");
        setInput("41");
        cursorTo(2);
        press(Keys.F9);
        pickSample("gcd");
        pressWith(Keys.CONTROL, "z");
        expectTheTypedInput();

        pickSample("gcd");
        String itsInput = find("#program-input").getDomProperty("value");
        cursorTo(1);
        pressWith(Keys.CONTROL, "z");
        expectTheTypedInput();
        pressWith(Keys.CONTROL, "y");
        assertEquals(itsInput, find("#program-input").getDomProperty("value"));
        expectTexts(".ace_breakpoint");
    }

    private static void expectTheTypedInput() {
        assertEquals("var x;\nread(x).", source());
        assertEquals("41", find("#program-input").getDomProperty("value"));
        expectTexts(".ace_breakpoint", "2");
    }

    /** Frozen: this is what users' browsers hold. */
    @Test
    void theFirstVersionOfTheStorageIsRead() {
        String prelude = """
                localStorage["pl0.v1.language"] = '"zh"';
                localStorage["pl0.v1.theme"] = '"dark"';
                localStorage["pl0.v1.program"] = '{"state":{"source":"write(7).","leftStage":"pcode"},"typed":true}';
                localStorage["pl0.v1.program.earlier"] = '[{"time":1700000000000,"state":{"source":"write(6)."}}]';
                """;
        withPrelude("if (location.host) {" + prelude + "}", () -> {
            openProgram("");
            assertEquals("write(7).", source());
            assertEquals("zh-CN dark", script("with (document.documentElement) return lang + ' ' + dataset.theme"));
            expectWords("#program-left tr", "lit 0 7");
            click("#earlier");
            expectWords("header [role=menuitem]", "write(6).");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"state\":",
                "[null, 7]",
                "{\"state\":{\"source\":7,\"std\":\"x\",\"int\":3,\"leftStage\":\"x\",\"rightStyle\":\"x\",\"view\":\"x\","
                        + "\"layout\":\"x\",\"tab\":\"x\",\"engine\":null,\"breakpoints\":[\"x\",-1,1e9,null]}}"
            })
    void brokenStorageGivesWayToTheDefaults(String junk) {
        withPrelude("Storage.prototype.getItem = () => '" + junk + "'", () -> {
            openProgram("");
            assertTrue(source().contains("procedure add"));
            expectWords("#program-right tr", "k");
            click("#program-debug");
            expectWords("#program-step-count", "Step 0 of");
            click("#earlier");
            expectWords("header [role=menu]", "you can get it back here");
        });
    }

    @Test
    void blockedStorageIsSurvivedAndReported() {
        withPrelude("""
                for (const area of ["localStorage", "sessionStorage"]) {
                  Object.defineProperty(window, area, { get() { throw new DOMException("", "SecurityError"); } });
                }
                """, () -> {
            openWith("write(1).");
            expectWords("#notices", "a reload would lose it");
            pickSample("gcd");
            click("#earlier");
            click("header [role=menuitem]");
            assertEquals("write(1).", source());
        });
    }
}
