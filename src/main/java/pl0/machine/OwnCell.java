package pl0.machine;

import pl0.engine.Snapshot.Role;

/**
 * A cell that the compiler takes for itself, beside the program's variables.
 *
 * @param offset counted like that of a {@link Slot}
 * @param name empty if its role says it all
 * @param from the address of the first instruction that finds it in use. Before that, an operand may lie there.
 */
public record OwnCell(long offset, Role role, String name, int from) {}
