package pl0.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Asks {@code pl0 serve} what the page would, over a connection of its own. */
final class PageClient {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI address;

    PageClient(URI address) {
        this.address = address;
    }

    /** Each of these gives the seconds that the answer took, and fails if it is not the right kind of answer. */
    double refresh(String source, String left, String right) throws IOException, InterruptedException {
        String panes = "'panes': [{'stage': '%s'}, {'stage': '%s'}]".formatted(left, right);
        return post("refresh", source, panes, "\"message\":null,\"diagnostics\":[]},{\"view\":{");
    }

    double run(String source, String output) throws IOException, InterruptedException {
        return post("run", source, "'input': ''", "\"output\":" + quoted(output));
    }

    double runEndlessly() throws IOException, InterruptedException {
        return post("run", "while 1 = 1 do begin end.", "'input': ''", "endless loop");
    }

    double step(String source, int step) throws IOException, InterruptedException {
        return post("debug", source, "'step': " + step, "\"step\":" + step + ",");
    }

    private double post(String route, String source, String more, String expected)
            throws IOException, InterruptedException {
        String json = "{\"source\": " + quoted(source) + ", " + more.replace('\'', '"') + "}";
        HttpRequest request = HttpRequest.newBuilder(address.resolve("api/" + route))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(1))
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        double seconds = (System.nanoTime() - start) / 1e9;
        String body = response.body();
        if (response.statusCode() != 200 || !body.contains(expected)) {
            throw new IOException("wrong answer to " + route + ": " + body.substring(0, Math.min(200, body.length())));
        }
        return seconds;
    }

    /** The generated programs have no other character that JSON escapes. */
    private static String quoted(String text) {
        return '"' + text.replace("\n", "\\n") + '"';
    }
}
