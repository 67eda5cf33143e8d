package pl0.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import pl0.source.Language;
import pl0.web.call.Refused;

/** An HTTP response. All have the same headers, which tell the browser to trust nothing but this server's files. */
final class Reply {
    /** Ace adds style elements of its own. A picture is saved as PNG by way of a data or blob address. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
            + "frame-ancestors 'none'";

    private static final int OK = 200;
    private static final String JSON = "application/json; charset=utf-8";

    private record Failure(String code, String message) {}

    private final int status;
    private final String type;
    private final byte[] body;

    private Reply(int status, String type, byte[] body) {
        this.status = status;
        this.type = type;
        this.body = body;
    }

    static Reply file(String type, byte[] bytes) {
        return new Reply(OK, type, bytes);
    }

    static Reply json(Object answer) {
        return json(OK, answer);
    }

    static Reply of(Refused refused, Language language) {
        Failure failure = new Failure(refused.kind().code(), refused.phrase().in(language));
        return json(refused.kind().status(), Map.of("error", failure));
    }

    private static Reply json(int status, Object answer) {
        return new Reply(status, JSON, Json.write(answer));
    }

    void send(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-cache"); // The next release will be at the same address.
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        }
    }
}
