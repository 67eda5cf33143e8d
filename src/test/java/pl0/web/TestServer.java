package pl0.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import pl0.web.call.Route;

/** A server on a free port for the tests of one class, and a client for it. */
public final class TestServer implements BeforeAllCallback, AfterAllCallback {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Map<String, Route> routes;
    private final Workers workers;
    private Server server;

    /** The real routes, with enough time for a machine under load. */
    public TestServer() {
        this(Routes.ALL, new Workers(16, Duration.ofMinutes(1)));
    }

    TestServer(Map<String, Route> routes, Workers workers) {
        this.routes = routes;
        this.workers = workers;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        server = new Server(0, routes, workers);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        server.close();
    }

    public URI address() {
        return server.address();
    }

    /** A route's answer, which must have the status 200. */
    public JsonObject call(String route, Map<String, ?> request) {
        HttpResponse<String> response = post(route, new Gson().toJson(request));
        assertEquals(200, response.statusCode(), response.body());
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    public HttpResponse<String> post(String route, String json) {
        return send(request("/api/" + route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address() + path.substring(1))).timeout(Duration.ofMinutes(2));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
    }
}
