package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The browser holds the page to the server's content security policy. */
class PolicyTest extends BrowserTest {
    @Test
    void aScriptThatGotIntoThePageDoesNotRun() {
        open("");
        script("""
                const element = document.createElement("script");
                element.textContent = "window.ran = true";
                document.body.append(element);
                """);
        assertEquals(false, script("return 'ran' in window"));
        assertTrue(until(() -> consoleErrors().stream().anyMatch(error -> error.contains("Content Security Policy"))));
    }
}
