package pl0.machine;

import java.util.List;
import pl0.source.Source;
import pl0.types.Arithmetic;

/**
 * A whole program for one of the teaching machines.
 *
 * @param source what the instructions' spans refer to
 * @param instructions at consecutive addresses, from 0 unless a saved listing counts from 1
 * @param routines in the order of their starts, so the main block is first. A saved listing has none.
 */
public record MachineCode<I extends Instruction>(
        Source source, Arithmetic arithmetic, List<I> instructions, List<RoutineCode> routines) {
    public MachineCode {
        instructions = List.copyOf(instructions);
        routines = List.copyOf(routines);
    }

    /** The address of the first instruction. */
    public int origin() {
        return instructions.isEmpty() ? 0 : instructions.get(0).address();
    }
}
