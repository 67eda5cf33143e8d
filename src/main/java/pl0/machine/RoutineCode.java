package pl0.machine;

import java.util.List;

/**
 * Where a block's code lies, and what its frame holds. The code of the routines that it declares lies within its own.
 *
 * @param name empty for the main block
 * @param level 0 for the main block
 * @param start the address of its first instruction
 * @param entry the address that calls go to
 * @param end the address after its last instruction
 * @param slots in the order of their offsets
 */
public record RoutineCode(
        String name, int level, int start, int entry, int end, List<Slot> slots, List<OwnCell> ownCells) {
    public RoutineCode {
        slots = List.copyOf(slots);
        ownCells = List.copyOf(ownCells);
    }
}
