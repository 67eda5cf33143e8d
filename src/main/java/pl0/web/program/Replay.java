package pl0.web.program;

import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A run from the start, which stops where it is told. A program does the same each time, so this is all that a debugger
 * needs: going back is going forward less far, and the server keeps nothing between two requests.
 */
record Replay(Run run, Stops stops) {
    Replay {
        stops.observe(run.machine());
    }

    /** Goes to the first stop after this step, or else to the end. */
    static Replay forward(Supplier<Replay> start, long from, Predicate<Stops> stop) {
        Replay replay = start.get().to(from + 1);
        while (!replay.ended() && !stop.test(replay.stops)) {
            replay.step();
        }
        return replay;
    }

    /** Goes to the last stop before this step, or else to the start. */
    static Replay back(Supplier<Replay> start, long from, Predicate<Stops> stop) {
        long last = start.get().lastStopBefore(from, stop);
        return start.get().to(last);
    }

    /** Goes on until so many steps are done, or to the end. */
    Replay to(long step) {
        while (!ended() && steps() < step) {
            step();
        }
        return this;
    }

    private long lastStopBefore(long step, Predicate<Stops> stop) {
        long last = 0;
        for (; !ended() && steps() < step; step()) {
            if (stop.test(stops)) {
                last = steps();
            }
        }
        return last;
    }

    private void step() {
        run.limited().step();
        stops.observe(run.machine());
    }

    private long steps() {
        return run.machine().steps();
    }

    private boolean ended() {
        return run.machine().halted();
    }
}
