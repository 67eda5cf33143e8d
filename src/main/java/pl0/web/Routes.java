package pl0.web;

import static java.util.Map.entry;

import java.util.Map;
import pl0.web.call.Route;
import pl0.web.program.DebugRoute;
import pl0.web.program.RefreshRoute;
import pl0.web.program.RunRoute;
import pl0.web.program.SamplesRoute;
import pl0.web.program.StagesRoute;

/** Every route, by its name below {@code /api/}. They are the page's own, and may change with it. */
final class Routes {
    static final Map<String, Route> ALL = Map.ofEntries(
            entry("decode", new DecodeRoute()),
            entry("samples", new SamplesRoute()),
            entry("stages", new StagesRoute()),
            entry("refresh", new RefreshRoute()),
            entry("run", new RunRoute()),
            entry("debug", new DebugRoute()));

    private Routes() {}
}
