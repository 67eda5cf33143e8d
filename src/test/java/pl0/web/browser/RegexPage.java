package pl0.web.browser;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.interactions.Actions;

/** What a user does on the "Regex and lexer" tab. An editor is named by its id. */
abstract class RegexPage extends AnyTab {
    static void openMode(String mode) {
        open("#regex");
        click("#regex-mode [value=" + mode + "]");
        awaitAnswers();
    }

    static void awaitAnswers() {
        until(() -> findAll("[aria-busy=true]").isEmpty());
    }

    /** Replaces an editor's text in one edit. */
    static void write(String editor, String text) {
        script("ace.edit(arguments[0]).setValue(arguments[1], 1)", editor, text);
        awaitAnswers();
    }

    static Object textOf(String editor) {
        return script("return ace.edit(arguments[0]).getValue()", editor);
    }

    /** Moves the mouse onto a character. Lines and columns count from 1. */
    static void pointAt(String editor, int line, int column) {
        Map<?, ?> place = (Map<?, ?>) script(
                "return ace.edit(arguments[0]).renderer.textToScreenCoordinates(arguments[1] - 1, arguments[2] - 1)",
                editor,
                line,
                column);
        new Actions(browser)
                .moveToLocation(
                        ((Number) place.get("pageX")).intValue() + 5, ((Number) place.get("pageY")).intValue() + 8)
                .perform();
    }

    static void pointAt(String selector) {
        new Actions(browser).moveToElement(find(selector)).perform();
    }

    /** Waits until these are the texts that an editor marks with a class, such as {@code span-lit}. */
    static void expectMarked(String editor, String mark, String... expected) {
        expect(List.of(expected), () -> script("""
                const { session } = ace.edit(arguments[0]);
                return Object.values({ ...session.getMarkers(false), ...session.getMarkers(true) })
                    .filter((marker) => marker.clazz === arguments[1])
                    .map((marker) => session.getTextRange(marker.range));
                """, editor, mark));
    }
}
