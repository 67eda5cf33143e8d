package pl0.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import pl0.api.RunException.Reason;
import pl0.engine.Machine;
import pl0.ir.Interpreter;
import pl0.ir.QuadProgram;
import pl0.runtime.CallChain;
import pl0.runtime.Fault;
import pl0.source.Language;

/** One run on the quadruple interpreter, which unlike the JVM can be stopped between any two steps. */
final class LimitedRun {
    /** Few, because one step may print a long string or clear a large array. */
    private static final long STEPS_BETWEEN_CHECKS = 256;

    private final String file;
    private final Language language;
    private final Limits limits;
    private final CappedOutput output;
    private final Machine machine;

    LimitedRun(QuadProgram quads, Language language, Limits limits, InputStream in, OutputStream out) {
        this.file = quads.file();
        this.language = language;
        this.limits = limits;
        this.output = new CappedOutput(out, limits.outputBytes);
        this.machine = new Interpreter(quads, in, output, language, limits.memoryBytes);
    }

    void run() {
        long start = System.nanoTime();
        while (!machine.halted()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run of " + file + " was interrupted");
            }
            if (machine.steps() >= limits.steps) {
                throw stop(Reason.STEP_LIMIT, LimitMessage.STEPS.fault(limits.steps));
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(limits.time) > 0) {
                throw stop(Reason.TIME_LIMIT, LimitMessage.TIME.fault(limits.time.toMillis()));
            }
            try {
                machine.run(Math.min(STEPS_BETWEEN_CHECKS, limits.steps - machine.steps()));
            } catch (Fault fault) {
                checkOutput(); // If that limit was passed, it was passed first.
                throw failure(Reason.ERROR, fault);
            }
            checkOutput();
        }
    }

    /** The program has gone on since it passed the limit, so the report names no line. */
    private void checkOutput() {
        if (output.overflowed) {
            CallChain nowhere = new CallChain(file, language == Language.ZH);
            throw failure(Reason.OUTPUT_LIMIT, nowhere.locate(LimitMessage.OUTPUT.fault(limits.outputBytes)));
        }
    }

    private RunException stop(Reason reason, Fault fault) {
        return failure(reason, machine.stop(fault));
    }

    private static RunException failure(Reason reason, Fault located) {
        return new RunException(reason, String.valueOf(located.getMessage()));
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
