package pl0.engine;

import org.jspecify.annotations.Nullable;
import pl0.runtime.Fault;
import pl0.source.Span;

/** One run of a program on an interpreter, which can be stepped and looked into. */
public interface Machine {
    /**
     * One instruction of the machine's listing.
     *
     * @param span the source text that it comes from, if any; in a saved listing, its own line
     */
    record Instruction(
            int address, String text, int line, @Nullable Span span) {}

    /**
     * Carries out the next instruction. The output is flushed when the machine halts.
     *
     * @throws Fault a run-time error, whose message is the whole report. The machine has then halted, and its state is
     *     that at the error.
     * @throws IllegalStateException if it had halted before
     */
    void step();

    /** Ends the run for a reason of the caller's, and gives the report: where the program stood, and in which calls. */
    Fault stop(Fault reason);

    boolean halted();

    /** How many instructions it has begun. */
    long steps();

    /** The address of {@link #reached}, cheap enough to ask for at every step. */
    int address();

    /** The number of frames, with the main block's. */
    int depth();

    /** What {@link #step} will carry out; once the machine has halted, the instruction at which it did. */
    Instruction reached();

    /** What {@link #step} will carry out; null once the machine has halted. */
    default @Nullable Instruction next() {
        return halted() ? null : reached();
    }

    Snapshot snapshot();

    /** Takes at most this many further steps, and tells whether the machine has halted. */
    default boolean run(long steps) {
        for (long left = steps; left > 0 && !halted(); left--) {
            step();
        }
        return halted();
    }
}
