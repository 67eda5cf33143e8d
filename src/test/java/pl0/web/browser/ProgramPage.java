package pl0.web.browser;

import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** What a user does on the Program tab, for the tests of that tab and of the shell around it. */
abstract class ProgramPage extends AnyTab {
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

    static void debug(String machine) {
        click("#program-debug");
        click("#program-engine [value=" + machine + "]");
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
}
