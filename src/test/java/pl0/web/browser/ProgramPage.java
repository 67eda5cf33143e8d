package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.openqa.selenium.Keys;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** What a user does on the Program tab, for the tests of that tab and of the shell around it. */
abstract class ProgramPage extends BrowserTest {
    static final String ACE = "ace.edit('program-editor')";

    static void openProgram(String fragment) {
        open(fragment);
        settle();
    }

    static void openWith(String source) {
        openProgram("");
        paste(source);
    }

    static void reload() {
        browser.navigate().refresh();
        settle();
    }

    /** Waits until the tab is there and no answer is due. */
    static void settle() {
        find("#program-editor");
        until(() -> findAll("[aria-busy=true]").isEmpty());
    }

    /** Replaces the program in one edit. */
    static void paste(String source) {
        script(ACE + ".setValue(arguments[0], 1)", source);
        settle();
    }

    static String source() {
        return (String) script("return " + ACE + ".getValue()");
    }

    static void click(String selector) {
        find(selector).click();
    }

    static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    static void pressWith(Keys modifier, CharSequence key) {
        new Actions(browser).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    }

    static void choose(String list, String value) {
        new Select(find(list)).selectByValue(value);
        settle();
    }

    static void pickSample(String name) {
        click("#program-samples");
        click("[role=menuitem][data-value=" + name + "]");
        settle();
    }

    static void setInput(String input) {
        find("#program-input").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, input);
        settle();
    }

    static void cursorTo(int line) {
        script(ACE + ".focus(); " + ACE + ".gotoLine(arguments[0], 0, false)", line);
    }

    /** Moves the mouse to a place in the editor. Lines and columns count from 1. */
    static Actions mouseAt(int line, int column) {
        Map<?, ?> place = (Map<?, ?>) script(
                "return " + ACE + ".renderer.textToScreenCoordinates(arguments[0] - 1, arguments[1] - 1)",
                line,
                column);
        int x = ((Number) place.get("pageX")).intValue();
        int y = ((Number) place.get("pageY")).intValue();
        return new Actions(browser).moveToLocation(x + 3, y + 8);
    }

    /** The text of each match. The cells of a row, or the parts of anything else, are parted by one space. */
    @SuppressWarnings("unchecked")
    static List<String> texts(String selector) {
        return (List<String>) script("""
                return [...document.querySelectorAll(arguments[0])].map((element) =>
                    [...element.childNodes].map((part) => part.textContent.trim()).filter(Boolean).join(" "));
                """, selector);
    }

    static boolean hasFocus(String selector) {
        return (Boolean) script("return document.activeElement.matches(arguments[0])", selector);
    }

    /** Whether the middle of an element is on the screen, and under nothing else. */
    static boolean inSight(String selector) {
        return (Boolean) script("""
                const element = document.querySelector(arguments[0]);
                const box = element?.getBoundingClientRect();
                return !!box && element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
                """, selector);
    }

    /** Waits for a value, and fails with the one that is there instead. */
    static void expect(Object expected, Supplier<Object> actual) {
        try {
            until(() -> Objects.equals(expected, actual.get()));
        } catch (TimeoutException never) {
            assertEquals(expected, actual.get());
        }
    }

    static void expectTexts(String selector, String... expected) {
        expect(List.of(expected), () -> texts(selector));
    }

    static void expectWords(String selector, String words) {
        expect(words, () -> {
            String text = String.join("\n", texts(selector));
            return text.contains(words) ? words : text;
        });
    }

    /** Runs a test with a script that each page runs before its own. */
    static void withPrelude(String prelude, Runnable test) {
        Map<String, Object> added =
                browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", prelude));
        try {
            test.run();
        } finally {
            browser.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", added);
        }
    }
}
