package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;
import pl0.web.TestServer;

/** Drives the page in Chromium. A class shares one server and one browser, and an error in the console fails a test. */
abstract class BrowserTest {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final Duration PAUSE = Duration.ofMillis(50);

    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    @TempDir
    static Path downloads;

    static ChromeDriver browser;

    @BeforeAll
    static void startBrowser() {
        browser = Chromium.start(downloads);
    }

    @AfterAll
    static void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** The page is left first, since it may store something as it goes. */
    @AfterEach
    void leaveNoTrace() {
        List<String> errors = consoleErrors();
        browser.get(SERVER.address() + "ace/ext-searchbox.js");
        script("sessionStorage.clear()");
        browser.get("about:blank");
        String origin = "http://" + SERVER.address().getAuthority();
        browser.executeCdpCommand("Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
        consoleErrors();
        assertEquals(List.of(), errors, "errors in the browser's console");
    }

    /** Those since the last call. A test that expects some takes them with this. */
    static List<String> consoleErrors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Loads the page anew, even if only the fragment differs from what is open. */
    static void open(String fragment) {
        browser.get("about:blank");
        browser.get(SERVER.address() + fragment);
    }

    /** Waits for a value that is neither null nor false. */
    static <T> T until(Supplier<T> condition) {
        return new WebDriverWait(browser, PATIENCE, PAUSE)
                .ignoring(StaleElementReferenceException.class)
                .until(unused -> condition.get());
    }

    /** Waits for a visible element. */
    static WebElement find(String selector) {
        return new WebDriverWait(browser, PATIENCE, PAUSE)
                .ignoring(StaleElementReferenceException.class)
                .withMessage("nothing visible matches " + selector)
                .until(unused -> findAll(selector).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .orElse(null));
    }

    static List<WebElement> findAll(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    static Object script(String code, Object... arguments) {
        return browser.executeScript(code, arguments);
    }

    /** Waits for a saved file, and removes it so that its name is free again. */
    static byte[] download(String name) throws IOException {
        Path file = downloads.resolve(name);
        until(() -> file.toFile().length() > 0);
        byte[] bytes = Files.readAllBytes(file);
        Files.delete(file);
        return bytes;
    }

    static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
