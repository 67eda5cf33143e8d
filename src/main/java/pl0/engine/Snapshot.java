package pl0.engine;

import java.util.List;

/**
 * A machine's state at one moment. It stays small however large the program's data is.
 *
 * @param frames the innermost {@link #MOST_FRAMES} and the main block's, innermost first
 * @param depth the number of all frames
 */
public record Snapshot(List<Register> registers, List<Frame> frames, int depth) {
    public static final int MOST_FRAMES = 50;
    public static final int MOST_ELEMENTS = 100;

    /** The links of the main block's frame. */
    public static final int NO_FRAME = -1;

    public Snapshot {
        registers = List.copyOf(registers);
        frames = List.copyOf(frames);
    }

    public record Register(String name, long value) {}

    /**
     * One activation of a routine.
     *
     * @param address what the links of other frames call it
     * @param routine empty for the main block
     * @param line the line that it has reached
     */
    public record Frame(int address, String routine, int line, int staticLink, int dynamicLink, List<Value> variables) {
        public Frame {
            variables = List.copyOf(variables);
        }
    }

    /** What a variable holds. */
    public sealed interface Value {
        String name();
    }

    public record Scalar(String name, long value) implements Value {}

    /**
     * An array.
     *
     * @param first its first {@link #MOST_ELEMENTS} elements, row by row
     */
    public record Array(String name, List<Long> first, long length) implements Value {
        public Array {
            first = List.copyOf(first);
        }
    }
}
