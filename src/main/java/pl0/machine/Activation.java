package pl0.machine;

import org.jspecify.annotations.Nullable;
import pl0.runtime.Fault;

/**
 * A call that is under way. The machine itself needs only the links in its cells. These records are kept beside them
 * to name the frames in a trace or a run-time error, which must work even when a listing has overwritten the links.
 *
 * @param base the address from which the frame's variables are counted
 * @param routine null in a saved listing
 * @param entry the address that was called
 * @param callSite the address of the instruction that called it
 * @param callerFloor the caller's {@link Memory#floor}
 * @param enclosing the frame of the block that declares the routine, if that is known
 */
public record Activation(
        int base,
        @Nullable RoutineCode routine,
        int entry,
        int callSite,
        int callerFloor,
        int depth,
        @Nullable Activation enclosing,
        @Nullable Activation caller) {
    /** So that endless recursion is reported soon, however much memory there is. */
    private static final int DEEPEST = 2_000_000;

    /** About what one of these takes on the heap. */
    private static final int BYTES = 48;

    static Activation mainBlock(int base, @Nullable RoutineCode routine) {
        return new Activation(base, routine, 0, 0, 0, 0, null, null);
    }

    Activation call(int calleeBase, @Nullable RoutineCode callee, int target, int site, int floor, long memory) {
        if (depth >= DEEPEST || (long) depth * BYTES > memory) {
            throw Fault.stackOverflow();
        }
        Activation outer = callee == null ? null : this;
        while (outer != null && callee != null && outer.level() >= callee.level()) {
            outer = outer.enclosing;
        }
        return new Activation(calleeBase, callee, target, site, floor, depth + 1, outer, this);
    }

    private int level() {
        return routine == null ? 0 : routine.level();
    }

    /** Empty for the main block. A saved listing's routines are called after their addresses. */
    String name() {
        return routine != null ? routine.name() : depth == 0 ? "" : "proc" + entry;
    }
}
