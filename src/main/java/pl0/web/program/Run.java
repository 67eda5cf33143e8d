package pl0.web.program;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Engine;
import pl0.engine.Executable;
import pl0.engine.LimitedRun;
import pl0.engine.Machine;
import pl0.engine.Setting;
import pl0.source.Span;
import pl0.web.call.Fields;
import pl0.web.call.Problem;

/** One run for the page: on an interpreter, with the input from its box, and within the page's limits. */
final class Run {
    static final int MOST_STEPS = 50_000_000;
    static final Duration MOST_TIME = Duration.ofSeconds(5);
    private static final long MOST_OUTPUT = 200_000;
    private static final long MEMORY = 32L << 20;

    /** Why and where the run ended early. */
    record Failure(
            LimitedRun.Reason reason,
            String message,
            int line,
            @Nullable Span span) {}

    /** The answer for a program that cannot be started. */
    record Rejected(boolean ok, List<Problem> diagnostics) {
        Rejected(List<Problem> diagnostics) {
            this(false, diagnostics);
        }
    }

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final LimitedRun limited;

    Run(Executable program, Submission submission, String input, long steps, Duration time) {
        Setting setting = new Setting(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                output,
                submission.options().language(),
                MEMORY);
        LimitedRun.Bounds bounds = new LimitedRun.Bounds(steps, time, MOST_OUTPUT);
        limited = new LimitedRun(program, submission.source().fileName(), setting, bounds);
    }

    /** The interpreter that a request names. The JVM is not on offer, since an endless loop there cannot be stopped. */
    static Engine engine(Fields fields, Engine otherwise) {
        return fields.has("engine")
                ? fields.choice("engine", List.of(Engine.QUADS, Engine.PCODE, Engine.STACK))
                : otherwise;
    }

    LimitedRun limited() {
        return limited;
    }

    Machine machine() {
        return limited.machine();
    }

    String output() {
        machine().run(0); // Sends what is still buffered.
        return output.toString(StandardCharsets.UTF_8);
    }

    @Nullable
    Failure failure() {
        LimitedRun.Failure failure = limited.failure();
        if (failure == null) {
            return null;
        }
        Machine.Instruction place = machine().reached();
        return new Failure(failure.reason(), failure.report().stripTrailing(), place.line(), place.span());
    }
}
