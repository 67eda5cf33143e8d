package pl0.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import pl0.web.call.Refused;
import pl0.web.call.Route;

/** Serves the page and its routes, to this computer alone. */
public final class Server implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final int WAITING_CONNECTIONS = 256;

    static {
        // The JDK's server takes its settings only from properties, and reads them once.
        System.setProperty("sun.net.httpserver.nodelay", "true"); // Or each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        System.setProperty("sun.net.httpserver.maxRspTime", "60");
    }

    /** A thread for each request, so that a slow client keeps only itself waiting. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final HttpServer http;
    private final Api api;

    Server(int port, Map<String, Route> routes, Workers workers) throws IOException {
        api = new Api(routes, workers);
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), WAITING_CONNECTIONS);
        http.setExecutor(threads);
        http.createContext("/", this::handle);
        http.start();
    }

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @throws IOException if the port cannot be had
     */
    public static Server start(int port) throws IOException {
        return new Server(port, Routes.ALL, Workers.forThisHeap());
    }

    /** Where the page is. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(exchange);
            reply(request).send(exchange);
            request.discardRest();
        }
    }

    private Reply reply(Request request) throws IOException {
        try {
            request.requireLocal();
            return request.path().startsWith(Api.PREFIX) ? api.reply(request) : StaticFiles.reply(request);
        } catch (Refused refused) {
            return Reply.of(refused, request.language());
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
