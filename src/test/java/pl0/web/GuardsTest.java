package pl0.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses, and how. */
@Timeout(120)
class GuardsTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final String POST = "POST /api/stages HTTP/1.1\nHost: localhost\nContent-Type: application/json\n";

    /** Java's HTTP client would not send these requests. */
    private static Socket send(String text) throws IOException {
        Socket socket = new Socket(SERVER.address().getHost(), SERVER.address().getPort());
        socket.getOutputStream().write(text.replace("\n", "\r\n").getBytes(UTF_8));
        return socket;
    }

    private static int status(String request) throws IOException {
        try (Socket socket = send(request)) {
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            return Integer.parseInt(line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
        }
    }

    private static void assertRefused(int status, String words, HttpResponse<String> response) {
        assertEquals(status, response.statusCode(), response.body());
        JsonObject error =
                JsonParser.parseString(response.body()).getAsJsonObject().getAsJsonObject("error");
        assertTrue(error.get("message").getAsString().contains(words), response.body());
    }

    @ParameterizedTest
    @CsvSource({
        "200, Host: 127.0.0.1:8400",
        "200, Host: LocalHost",
        "200, Host: [::1]:9000|Origin: http://[::1]:9000",
        "403, Host: other.example",
        "403, Host: localhost.other.example:8400",
        "403, Host: other.example|Origin: http://other.example",
        "403, Host: localhost|Host: other.example",
        "403, Accept: */*",
        "403, Host: localhost:8400|Origin: http://other.example",
        "403, Host: localhost:8400|Origin: http://localhost:3000",
        "403, Host: localhost:8400|Origin: null"
    })
    void onlyThePageItselfMayAsk(int status, String headers) throws IOException {
        String lines = headers.replace('|', '\n');
        assertEquals(status, status("GET /ace/ace.js HTTP/1.1\n" + lines + "\n\n"));
        assertEquals(status, status(POST.replace("Host: localhost", lines) + "Content-Length: 2\n\n{}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../../META-INF/resources/webjars/ace/1.23.4/src/ace.js",
                "/%2e%2e/%2e%2e/META-INF/resources/webjars/ace/1.23.4/src/ace.js",
                "/ace/../ace/ace.js",
                "/Server.class",
                "/pom.xml",
                "/docs/",
                "/api/none"
            })
    void nothingButThePageIsServed(String path) throws IOException {
        assertEquals(404, status("GET " + path + " HTTP/1.1\nHost: localhost\n\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ace/ace.js", "/none.html", "/api/run"})
    void everyResponseHasThePolicy(String path) {
        var headers = SERVER.send(SERVER.request(path)).headers();
        assertTrue(headers.firstValue("Content-Security-Policy").orElseThrow().contains("script-src 'self';"));
        assertEquals(List.of("nosniff"), headers.allValues("X-Content-Type-Options"));
    }

    @Test
    void theMethodAndTheTypeMustFit() {
        assertRefused(405, "POST", SERVER.send(SERVER.request("/api/run")));
        assertRefused(405, "GET", SERVER.send(SERVER.request("/").DELETE()));
        assertRefused(
                415,
                "必须是 application/json",
                SERVER.send(SERVER.request("/api/stages")
                        .headers("Content-Type", "text/plain", "Accept-Language", "zh-CN")
                        .POST(BodyPublishers.ofString("{}"))));
    }

    @Test
    void aLargeRequestIsRefusedBeforeItsBodyComes() throws IOException {
        assertEquals(413, status(POST + "Content-Length: 5000000000\n\n"));
    }

    @Test
    void aClientThatSendsALargeBodyGetsToReadTheRefusal() {
        byte[] body = " ".repeat(8 << 20).getBytes(UTF_8);
        assertRefused(413, "1 MB", SERVER.post("stages", new String(body, UTF_8)));
        assertRefused(
                413,
                "1 MB",
                SERVER.send(SERVER.request("/api/stages")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))));
    }

    @Test
    void aLongTextIsRefused() {
        assertRefused(200, "at most 200000", SERVER.post("run", "{\"source\": \"" + " ".repeat(200_001) + "\"}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{source: 1}", "{} {}"})
    void malformedJsonIsRefused(String body) {
        assertRefused(400, "not a JSON object", SERVER.post("run", body));
    }

    @Test
    void endlessNestingIsMalformed() {
        assertRefused(400, "not a JSON object", SERVER.post("run", "[".repeat(500_000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run     | {}                                        | 'source' is missing
            run     | {"source": 1}                             | 'source' must be a string
            run     | {"source": ".", "lang": "fr"}             | one of en, zh
            run     | {"source": ".", "engine": "jvm"}          | one of quads, pcode, stack
            run     | {"source": ".", "options": []}            | 'options' must be an object
            run     | {"source": ".", "options": {"int": 48}}   | one of 32, 64
            run     | {"source": ".", "options": {"optimize": 1}} | true or false
            debug   | {"source": ".", "step": -1}               | 'step' must be an integer
            debug   | {"source": ".", "step": 1e99999}          | 'step' must be an integer
            debug   | {"source": ".", "breakpoints": [null]}    | 'breakpoints[]' must be an integer
            refresh | {"source": ".", "panes": [{}]}            | 'stage' is missing
            refresh | {"source": ".", "panes": [{},{},{},{},{}]} | at most 4
            decode  | {"bytes": "*"}                            | Base64
            """)
    void aWrongValueIsNamed(String route, String body, String words) {
        assertRefused(400, words, SERVER.post(route, body));
    }

    @Test
    void stalledClientsHoldUpNobody() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 50; i++) {
                stalled.add(send("GET / HTTP/1.1\nHo"));
                stalled.add(send(POST + "Content-Length: 100\n\n{"));
            }
            assertTrue(SERVER.call("stages", Map.of()).has("stages"));
            // The first is still being waited for, so the answer above did not come from giving up on them.
            stalled.get(0).getOutputStream().write("st: other.example\r\n\r\n".getBytes(UTF_8));
            assertEquals(
                    "HTTP/1.1 403", new String(stalled.get(0).getInputStream().readNBytes(12), UTF_8));
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }
}
