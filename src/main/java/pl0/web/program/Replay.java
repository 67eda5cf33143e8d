package pl0.web.program;

import java.util.function.Predicate;

/**
 * A run from the start, which stops where it is told. A program does the same each time, so this is all that a debugger
 * needs: going back is going forward less far, and the server keeps nothing between two requests. Only the search for
 * a stop looks at the clock, so a step that was reached once is reached again, however busy the computer is.
 */
record Replay(Run run, Stops stops) {
    private static final int STEPS_BETWEEN_CHECKS = 256;

    /** A search that is given up shows the run after one in so many of its steps, from where going back is quick. */
    private static final int SHOWN_PART = 50;

    /** Starts the program anew. */
    interface Start {
        Replay limitedTo(long steps);
    }

    Replay {
        stops.observe(run.machine());
    }

    /** Goes to the first stop after this step, or else to the end, which for an endless run is a limit. */
    static Replay forward(Start start, long from, Predicate<Stops> stop) {
        Replay replay = start.limitedTo(Run.MOST_STEPS).to(from + 1);
        long began = System.nanoTime();
        while (!replay.ended() && !stop.test(replay.stops)) {
            long steps = replay.steps();
            if (steps == Run.MOST_STEPS
                    || (steps % STEPS_BETWEEN_CHECKS == 0 && System.nanoTime() - began > Run.MOST_TIME.toNanos())) {
                return start.limitedTo(from + 1 + (steps - from - 1) / SHOWN_PART)
                        .to(Long.MAX_VALUE);
            }
            replay.step();
        }
        return replay;
    }

    /** Goes to the last stop before this step, or else to the start. */
    static Replay back(Start start, long from, Predicate<Stops> stop) {
        long last = start.limitedTo(Run.MOST_STEPS).lastStopBefore(from, stop);
        return start.limitedTo(Run.MOST_STEPS).to(last);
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
