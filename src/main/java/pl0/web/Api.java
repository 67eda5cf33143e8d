package pl0.web;

import java.io.IOException;
import java.util.Map;
import pl0.web.call.Call;
import pl0.web.call.Fields;
import pl0.web.call.Refused;
import pl0.web.call.Route;

/** Takes a request below {@code /api/} to its route: a JSON object in, and one out. */
final class Api {
    static final String PREFIX = "/api/";

    private final Map<String, Route> routes;
    private final Workers workers;

    Api(Map<String, Route> routes, Workers workers) {
        this.routes = routes;
        this.workers = workers;
    }

    Reply reply(Request request) throws IOException {
        Route route = routes.get(request.path().substring(PREFIX.length()));
        if (route == null) {
            throw new Refused(Refused.Kind.NOT_FOUND, ServerMessage.NOT_FOUND.with(request.path()));
        }
        request.requireMethod("POST");
        Call call = new Call(new Fields(Json.read(request.jsonBody())));
        try {
            // Writing a deep tree needs the worker's stack too.
            return workers.perform(() -> Reply.json(call.answerBy(route)));
        } catch (Refused refused) {
            return Reply.of(refused, call.language());
        }
    }
}
