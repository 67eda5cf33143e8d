package pl0.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pl0.source.Language;
import pl0.web.call.Refused;
import pl0.web.call.Refused.Kind;

/** An HTTP request, and the checks that it must pass before anything is done for it. */
final class Request {
    private static final int LARGEST_MEGABYTES = 1;
    private static final int LARGEST = LARGEST_MEGABYTES << 20;
    private static final long MOST_DISCARDED = 64L << 20;

    /** Any port will do, since a tunnel to this computer has one of its own. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]{1,5})?");

    private final HttpExchange exchange;

    Request(HttpExchange exchange) {
        this.exchange = exchange;
    }

    /** As it was sent, with its escapes. */
    String path() {
        return exchange.getRequestURI().getRawPath();
    }

    /** The language for a refusal that comes before the body is understood. */
    Language language() {
        return header("Accept-Language").startsWith("zh") ? Language.ZH : Language.EN;
    }

    /**
     * Any site that the user visits can make the browser call this server. The browser then names that site: as the
     * Origin, or as the Host if the site has pointed its own name at this computer.
     */
    void requireLocal() {
        String host = header("Host");
        boolean hasOrigin = exchange.getRequestHeaders().containsKey("Origin");
        if (!LOCAL_HOST.matcher(host).matches()
                || (hasOrigin && !header("Origin").equals("http://" + host))) {
            throw new Refused(Kind.FOREIGN, ServerMessage.FOREIGN);
        }
    }

    void requireMethod(String... methods) {
        if (!List.of(methods).contains(exchange.getRequestMethod())) {
            String allowed = String.join(", ", methods);
            exchange.getResponseHeaders().set("Allow", allowed);
            throw new Refused(Kind.WRONG_METHOD, ServerMessage.WRONG_METHOD.with(allowed));
        }
    }

    /** The body, which must be declared as JSON: no form on another site can send that. */
    byte[] jsonBody() throws IOException {
        String length = header("Content-Length");
        if (!length.isEmpty() && Long.parseLong(length) > LARGEST) {
            throw tooLarge();
        }
        if (!header("Content-Type").split(";", -1)[0].strip().equals("application/json")) {
            throw new Refused(Kind.WRONG_TYPE, ServerMessage.WRONG_TYPE);
        }
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST + 1); // A body in chunks has no declared length.
        if (body.length > LARGEST) {
            throw tooLarge();
        }
        return body;
    }

    private static Refused tooLarge() {
        return new Refused(Kind.LARGE_REQUEST, ServerMessage.LARGE_REQUEST.with(LARGEST_MEGABYTES));
    }

    /** A client that is cut off while it sends never reads the refusal that is waiting for it. */
    void discardRest() throws IOException {
        InputStream rest = exchange.getRequestBody();
        byte[] buffer = new byte[8192];
        long discarded = 0;
        for (int count = 0; count >= 0 && discarded < MOST_DISCARDED; count = rest.read(buffer)) {
            discarded += count;
        }
    }

    /** In lower case, and empty if there is none. */
    private String header(String name) {
        return String.join(",", exchange.getRequestHeaders().getOrDefault(name, List.of()))
                .toLowerCase(Locale.ROOT);
    }
}
