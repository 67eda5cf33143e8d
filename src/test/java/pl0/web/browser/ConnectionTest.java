package pl0.web.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page with a server that is slow, gone or unwilling. */
class ConnectionTest extends ProgramPage {
    @Test
    void anAnswerThatComesLateIsDropped() {
        openProgram("");
        script("""
                const realFetch = fetch;
                window.fetch = async (address, options) => {
                  const answer = await (await realFetch(address, options)).json();
                  if ((await options.body.text()).includes("slow")) {
                    await new Promise((resolve) => (window.release = resolve));
                  }
                  return { ok: true, json: async () => answer };
                };
                """);
        script(ACE + ".setValue('begin slow := 1 end.')");
        until(() -> script("return 'release' in window"));
        paste("begin quick := 1 end.");
        browser.executeAsyncScript("release(); setTimeout(arguments[0])");
        expectTexts("#program-editor-problems .message", "'quick' is not declared");
    }

    @Test
    void aLostServerIsReportedAndThePageCarriesOnWhenItIsBack() {
        openProgram("");
        setOffline(true);
        try {
            paste("begin meanwhile := 1 end.");
            expectWords("#notices", "pl0 serve --port " + SERVER.address().getPort());
        } finally {
            setOffline(false);
        }
        expectWords("#program-editor-problems", "'meanwhile' is not declared");
        expectTexts("#notices .notice");
        assertFalse(consoleErrors().isEmpty(), "the browser logs each request that failed");
    }

    @Test
    void aTabThatCouldNotStartDoesWhenTheServerIsBack() {
        withPrelude("window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError())", () -> open(""));
        expectWords("#panel-program .empty", "This tab could not be loaded");
        script("window.fetch = realFetch");
        find("#program-left .node");
    }

    @Test
    void aRefusalIsShownInTheServersWords() {
        openWith("{ a comment }\n".repeat(15_000));
        expectWords("#program-left .empty", "characters");
        assertEquals("", find("#program-editor-problems .status").getText(), "nothing was checked");
    }

    @Test
    void aRequestPastTheLimitIsNotSent() {
        openWith("{ 这是一行很长很长很长很长很长很长很长很长很长很长的注释 }\n".repeat(13_000));
        expectWords("#program-left .empty", "too large for this page");
    }

    private static void setOffline(boolean offline) {
        browser.executeCdpCommand("Network.enable", Map.of());
        browser.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }
}
