package pl0.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pl0.runtime.CallChain;
import pl0.runtime.Fault;
import pl0.source.Interruption;
import pl0.source.Language;

/** One run that is sure to end. An interpreter, unlike the JVM, can be stopped between any two steps. */
public final class LimitedRun {
    /** Few, because one step may print a long string or clear a large array. */
    private static final long STEPS_BETWEEN_CHECKS = 256;

    /** What the run may use. Its {@link Setting} bounds the memory. */
    public record Bounds(long steps, Duration time, long outputBytes) {}

    public enum Reason {
        ERROR,
        STEP_LIMIT,
        TIME_LIMIT,
        OUTPUT_LIMIT
    }

    /** Why the run ended early, and the report for the user. */
    public record Failure(Reason reason, String report) {}

    private final String file;
    private final Language language;
    private final Bounds bounds;
    private final CappedOutput output;
    private final Machine machine;
    private final long start = System.nanoTime();
    private long nextCheck;
    private @Nullable Failure failure;

    public LimitedRun(Executable program, String file, Setting setting, Bounds bounds) {
        this.file = file;
        this.language = setting.language();
        this.bounds = bounds;
        this.output = new CappedOutput(setting.out(), bounds.outputBytes());
        this.machine = program.start(new Setting(setting.in(), output, language, setting.memory(), setting.format()));
    }

    /** For looking into. It halts at a failure too. */
    public Machine machine() {
        return machine;
    }

    public @Nullable Failure failure() {
        return failure;
    }

    /** Takes all the steps that are left. */
    public void finish() {
        while (!machine.halted()) {
            step();
        }
    }

    /**
     * Takes one step, unless a limit is reached.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void step() {
        if (machine.steps() == nextCheck) {
            check();
        }
        try {
            if (failure == null) {
                machine.step();
            }
        } catch (Fault fault) {
            fail(Reason.ERROR, fault);
        }
        if (machine.halted() && output.overflowed) {
            // That limit was passed first, and the program has gone on since, so the report names no line.
            CallChain nowhere = new CallChain(file, language == Language.ZH);
            fail(Reason.OUTPUT_LIMIT, nowhere.locate(Faults.of(LimitMessage.OUTPUT.with(bounds.outputBytes()))));
        }
    }

    private void check() {
        machine.run(0); // Sends the output so far.
        Interruption.notice();
        nextCheck = Math.min(bounds.steps(), nextCheck + STEPS_BETWEEN_CHECKS);
        if (output.overflowed) {
            stop(Reason.OUTPUT_LIMIT, Faults.of(LimitMessage.OUTPUT.with(bounds.outputBytes())));
        } else if (machine.steps() >= bounds.steps()) {
            stop(Reason.STEP_LIMIT, Faults.of(LimitMessage.STEPS.with(bounds.steps())));
        } else if (Duration.ofNanos(System.nanoTime() - start).compareTo(bounds.time()) > 0) {
            stop(
                    Reason.TIME_LIMIT,
                    Faults.of(LimitMessage.TIME.with(bounds.time().toMillis())));
        }
    }

    private void stop(Reason reason, Fault fault) {
        fail(reason, machine.stop(fault));
    }

    private void fail(Reason reason, Fault located) {
        failure = new Failure(reason, String.valueOf(located.getMessage()));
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
