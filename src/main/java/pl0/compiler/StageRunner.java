package pl0.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Severity;
import pl0.source.Source;

/**
 * Runs the stages of a {@link Pipeline}, and keeps each one's value together with the messages up to that stage. So
 * whoever asks for the syntax tree after the checker has run still gets the parser's messages alone.
 */
final class StageRunner {
    /** A copy of what a collector held when a stage ended. The next stage may go on reporting to the collector. */
    record Messages(Diagnostics collector, List<Diagnostic> all, boolean hasErrors, int moreErrors, int moreWarnings) {
        static Messages of(Diagnostics collector) {
            return new Messages(
                    collector,
                    collector.all(),
                    collector.hasErrors(),
                    collector.omitted(Severity.ERROR),
                    collector.omitted(Severity.WARNING));
        }
    }

    private record Result(Object value, Messages messages) {}

    private final Source source;

    /** By the stage's name. Null if nothing is kept. */
    private final @Nullable Map<String, Result> results;

    private Messages messages;

    /** Where the running stage reports. Null if it has not asked for a collector. */
    private @Nullable Diagnostics reporting;

    private StageRunner(Source source, @Nullable Map<String, Result> results) {
        this.source = source;
        this.results = results;
        this.messages = Messages.of(new Diagnostics(source));
    }

    static StageRunner keepingResults(Source source) {
        return new StageRunner(source, new HashMap<>());
    }

    static StageRunner keepingNothing(Source source) {
        return new StageRunner(source, null);
    }

    /** A runner that shares the kept results with this one, but has its own {@link #messages}. */
    StageRunner fork() {
        return new StageRunner(source, results);
    }

    /** A stage's value: the kept one, or else what the work gives. The work asks for the stage before it first. */
    @SuppressWarnings("unchecked") // A name always comes with the same work.
    <T> T once(String name, Supplier<T> work) {
        Result result = results == null ? null : results.get(name);
        if (result == null) {
            T value = DeepStack.call(work);
            result = new Result(value, reporting == null ? messages : Messages.of(reporting));
            reporting = null;
            if (results != null) {
                results.put(name, result);
            }
        }
        messages = result.messages();
        return (T) result.value();
    }

    /** An empty collector, for a stage that starts from the source. */
    Diagnostics newCollector() {
        reporting = new Diagnostics(source);
        return reporting;
    }

    /**
     * The collector of the stage before, which also knows what error recovery has guessed. Of the stages that follow
     * the same one, only one may report, or it would see the other's messages.
     */
    Diagnostics collector() {
        reporting = messages.collector();
        return reporting;
    }

    /** A copy of the collector of the stage before, for one of several stages that follow it and report. */
    Diagnostics copiedCollector() {
        reporting = messages.collector().copy();
        return reporting;
    }

    /** Those of the stage that was last asked for. */
    Messages messages() {
        return messages;
    }
}
