package pl0.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pl0.engine.LimitedRun.Bounds;
import pl0.engine.LimitedRun.Failure;
import pl0.engine.LimitedRun.Reason;
import pl0.runtime.CallChain;
import pl0.runtime.Fault;
import pl0.source.Interruption;
import pl0.source.Language;

/** Holds one run to its {@link Bounds}, whatever carries it out. The clock starts at the first {@link #check}. */
public final class Budget {
    /** A limit that is passed, and its message, which has no place yet. */
    public record Excess(Reason reason, Fault fault) {}

    private final Bounds bounds;
    private final CappedOutput output;
    private @Nullable Long start;

    public Budget(Bounds bounds, OutputStream out) {
        this.bounds = bounds;
        this.output = new CappedOutput(out, bounds.outputBytes());
    }

    /** Where the program must print. */
    public OutputStream output() {
        return output;
    }

    /**
     * Null if the run may go on.
     *
     * @param steps those taken, with the one that is about to be
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public @Nullable Excess check(long steps) {
        Interruption.notice();
        if (start == null) {
            start = System.nanoTime();
        }
        if (output.overflowed) {
            return new Excess(Reason.OUTPUT_LIMIT, tooMuchOutput());
        } else if (steps > bounds.steps()) {
            return new Excess(Reason.STEP_LIMIT, Faults.of(LimitMessage.STEPS.with(bounds.steps())));
        } else if (Duration.ofNanos(System.nanoTime() - start).compareTo(bounds.time()) >= 0) {
            return new Excess(
                    Reason.TIME_LIMIT,
                    Faults.of(LimitMessage.TIME.with(bounds.time().toMillis())));
        }
        return null;
    }

    /** How a run has failed that ended with this failure, or with none. */
    public @Nullable Failure verdict(@Nullable Failure failure, String file, Language language) {
        if (!output.overflowed) {
            return failure;
        }
        // That limit was passed first, and the program has gone on since, so the report names no line.
        Fault report = new CallChain(file, language == Language.ZH).locate(tooMuchOutput());
        return new Failure(Reason.OUTPUT_LIMIT, String.valueOf(report.getMessage()));
    }

    private Fault tooMuchOutput() {
        return Faults.of(LimitMessage.OUTPUT.with(bounds.outputBytes()));
    }

    /** Passes on so many bytes, and drops the rest. */
    private static final class CappedOutput extends OutputStream {
        private final OutputStream out;
        private long room;
        private boolean overflowed;

        CappedOutput(OutputStream out, long room) {
            this.out = out;
            this.room = room;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int fitting = (int) Math.min(length, room);
            overflowed |= fitting < length;
            room -= fitting;
            out.write(bytes, offset, fitting);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }
    }
}
