package pl0.runtime;

import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Counts the steps and the memory of one run within limits. Only the classes made for such a run call it. Its state is
 * static, which is fastest, so each run needs a class loader of its own.
 */
public final class Meter {
    /** The most calls that may be under way, so that endless recursion is reported soon, however much memory there is. */
    public static final int DEEPEST = 2_000_000;

    private static final long STEPS_BETWEEN_CHECKS = 1 << 20;

    /** Few, because one such step may print a long string or clear a large array. */
    private static final int SLOW_STEPS_BETWEEN_CHECKS = 128;

    // The counts, on their way from one of the program's methods to the next. Each method keeps them in locals.
    static long stepsUntilCheck;
    static long freeBytes;
    static int depth;

    private static @Nullable LongFunction<@Nullable String> supervisor;
    private static @Nullable Output output;
    private static long mostSteps;
    private static long nextCheck;
    private static int slowStepsSinceCheck;
    private static boolean boundByHeap;

    private Meter() {}

    /**
     * Sets the limits, before the program starts.
     *
     * @param heap whether the bytes are all that Java has, and not all that the program may take
     * @param asked is told the steps so far now and then, and answers why the run must end, or null
     */
    public static void allow(long steps, long bytes, boolean heap, LongFunction<@Nullable String> asked) {
        mostSteps = steps;
        freeBytes = bytes;
        boundByHeap = heap;
        supervisor = asked;
    }

    /** The program starts, and will print here. */
    public static void start(Output programOutput) {
        output = programOutput;
    }

    /** Counts steps, and leaves it to a later call to notice a limit. Like the next two, it gives the new count. */
    public static long count(long untilCheck, long steps) {
        return untilCheck - steps;
    }

    public static long steps(long untilCheck, long steps) {
        long left = untilCheck - steps;
        return left < 0 ? check(left) : left;
    }

    /** Steps of which the last may take long. */
    public static long slowSteps(long untilCheck, long steps) {
        long left = untilCheck - steps;
        return left < 0 || ++slowStepsSinceCheck == SLOW_STEPS_BETWEEN_CHECKS ? check(left) : left;
    }

    private static long check(long untilCheck) {
        long taken = nextCheck - untilCheck;
        Objects.requireNonNull(output).flush();
        String reason = Objects.requireNonNull(supervisor).apply(taken);
        if (reason != null) {
            throw new Fault(reason, reason);
        }
        slowStepsSinceCheck = 0;
        nextCheck = taken + Math.min(mostSteps - taken, STEPS_BETWEEN_CHECKS);
        return nextCheck - taken;
    }

    /** Passes a caller's counts on to a call that takes so many bytes. */
    public static void enter(long free, int calls, long bytes) {
        if (bytes > free || calls == DEEPEST) {
            throw noRoomForCall(calls);
        }
        freeBytes = free - bytes;
        depth = calls + 1;
    }

    private static Fault noRoomForCall(int calls) {
        return boundByHeap && calls < DEEPEST ? Fault.outOfMemory() : Fault.stackOverflow();
    }

    /** The bytes that are free once the array is made. */
    public static long array(long free, String name, long elements, long bytesEach, long ownBytes) {
        if (elements > free / bytesEach) {
            throw Fault.arrayTooLarge(name, elements);
        }
        return free - elements * bytesEach - ownBytes;
    }
}
