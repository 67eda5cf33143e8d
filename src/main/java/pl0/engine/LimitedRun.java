package pl0.engine;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pl0.runtime.Fault;
import pl0.source.Language;

/** One run on an interpreter that is sure to end. It can be stopped between any two steps. */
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
    private final Budget budget;
    private final Machine machine;
    private long nextCheck;
    private @Nullable Failure failure;

    public LimitedRun(Executable program, String file, Setting setting, Bounds bounds) {
        this.file = file;
        this.language = setting.language();
        this.bounds = bounds;
        this.budget = new Budget(bounds, setting.out());
        this.machine =
                program.start(new Setting(setting.in(), budget.output(), language, setting.memory(), setting.format()));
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
        if (machine.halted()) {
            failure = budget.verdict(failure, file, language);
        }
    }

    private void check() {
        machine.run(0); // Sends the output so far.
        Budget.Excess excess = budget.check(machine.steps() + 1);
        nextCheck = Math.min(bounds.steps(), nextCheck + STEPS_BETWEEN_CHECKS);
        if (excess != null) {
            fail(excess.reason(), machine.stop(excess.fault()));
        }
    }

    private void fail(Reason reason, Fault located) {
        failure = new Failure(reason, String.valueOf(located.getMessage()));
    }
}
