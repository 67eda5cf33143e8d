package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What all tabs share: language, theme, layout and the keyboard. */
class ShellTest extends ProgramPage {
    @Test
    void theLanguageSwitchRedoesThePagesTextsAndTheServers() {
        openWith("begin x := 1 end.");
        expectWords("#program-editor-problems", "'x' is not declared");
        click("#language");
        expectTexts("#program-run", "运行");
        expectWords("#program-editor-problems", "标识符 'x' 未说明");
        assertEquals("输入", find("#program-input").getDomAttribute("aria-label"));
        reload();
        assertEquals("zh-CN", script("return document.documentElement.lang"));
        assertEquals("程序 · pl0", browser.getTitle());
    }

    @Test
    void theLanguageIsAtFirstTheBrowsers() {
        withPrelude("Object.defineProperty(navigator, 'languages', {value: ['fr', 'zh-TW', 'en']})", () -> {
            openProgram("");
            expectTexts("#tab-program", "程序");
        });
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsSwitched() {
        openProgram("");
        String light = background();
        systemPrefers("dark");
        try {
            until(() -> find("#theme").getDomAttribute("title").equals("Switch to the light theme"));
            assertNotEquals(light, background());
            click("#theme");
            reload();
            assertEquals(light, background());
        } finally {
            systemPrefers("light");
        }
    }

    @Test
    void tabsAndMenusWorkByKeyboard() {
        openProgram("");
        find("#program-view-stages").sendKeys(Keys.ARROW_RIGHT);
        find("#program-view-machine[aria-selected=true]:focus");
        find("#program-machine");

        find("#program-samples").sendKeys(Keys.ENTER);
        find("[data-value=gcd]:focus");
        press(Keys.ARROW_DOWN, Keys.ENTER);
        until(() -> source().contains("prime"));
        assertTrue(hasFocus("#program-samples"));
    }

    @Test
    void aDividerMovesByMouseAndByKeyAndIsRemembered() {
        openProgram("");
        int start = find("#program-split").getRect().x;
        new Actions(browser).dragAndDropBy(find("#program-split"), 120, 0).perform();
        int dragged = find("#program-split").getRect().x;
        assertEquals(start + 120, dragged, 6);
        find("#program-split").sendKeys(Keys.ARROW_LEFT);
        int moved = find("#program-split").getRect().x;
        assertTrue(moved < dragged);
        reload();
        assertEquals(moved, find("#program-split").getRect().x);
    }

    @ParameterizedTest
    @CsvSource({"en, stages", "zh, stages", "en, machine", "zh, machine"})
    void everyControlHasANameAndRoomOnASmallScreen(String language, String view) throws IOException {
        openProgram("");
        if (language.equals("zh")) {
            click("#language");
        }
        click("#program-view-" + view);
        settle();
        screenshot("program-" + view + "-" + language);
        assertRoomy();
    }

    private static String background() {
        return find("header").getCssValue("background-color");
    }

    private static void systemPrefers(String theme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }
}
