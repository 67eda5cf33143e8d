package pl0.jvm.limits;

import java.util.OptionalLong;
import pl0.ir.Routine;

/**
 * The stack that a program's thread needs for the promised depth of recursion. It is reckoned for the JVM's interpreter,
 * whose frames are the largest.
 */
public final class StackSize {
    private static final int PROMISED_DEPTH = 100_000;
    private static final long MEGABYTE = 1 << 20;
    private static final long LEAST_BYTES = 64 * MEGABYTE;
    private static final long MOST_BYTES = 2000 * MEGABYTE;
    private static final long BYTES_PER_SLOT = 8;

    /** What a call takes besides its locals, in bytes; and the same for the call of a piece, in slots. */
    private static final int CALL_BYTES = 400;

    private static final int PIECE_CALL_SLOTS = 16;

    /** How deep the pieces of one long routine are taken to call each other. */
    private static final int PIECE_DEPTH = 3;

    private int routineSlots;
    private int pieceSlots;

    /** Allows for a method with this many local slots. The main block does not count, since it cannot recurse. */
    public void add(Routine routine, int slots) {
        if (routine.isPiece()) {
            pieceSlots = Math.max(pieceSlots, PIECE_DEPTH * (slots + PIECE_CALL_SLOTS));
        } else if (routine.parent() != null) {
            routineSlots = Math.max(routineSlots, slots);
        }
    }

    public void addAll(StackSize other) {
        routineSlots = Math.max(routineSlots, other.routineSlots);
        pieceSlots = Math.max(pieceSlots, other.pieceSlots);
    }

    public long bytes() {
        return Math.min(needed(PROMISED_DEPTH), MOST_BYTES);
    }

    /** The stack for so many calls; empty if that is more than a thread should have. */
    public OptionalLong bytesFor(long depth) {
        return needed(depth) <= MOST_BYTES ? OptionalLong.of(needed(depth)) : OptionalLong.empty();
    }

    private long needed(long depth) {
        return LEAST_BYTES + depth * (BYTES_PER_SLOT * (routineSlots + pieceSlots) + CALL_BYTES);
    }
}
