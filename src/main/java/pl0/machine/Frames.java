package pl0.machine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;

/** Gives each variable its place: parameters below the frame's base; above it the scalars, and then the arrays. */
public final class Frames {
    /** No machine has this many cells, so code with such an offset never runs. */
    private static final long FARTHEST = Integer.MAX_VALUE;

    /**
     * One block's frame.
     *
     * @param scalarsEnd the offset after the last scalar
     * @param end the offset after the last array
     */
    public record FrameCells(List<Slot> slots, long scalarsEnd, long end) {}

    private final IdentityHashMap<Symbol, Slot> slots = new IdentityHashMap<>();

    /** The parameters end before the first offset, and the other variables start at the second. */
    public FrameCells layOut(Block block, long parametersEnd, long variablesStart) {
        Symbol.Routine routine = block.routine();
        List<Symbol.Variable> parameters = routine == null ? List.of() : routine.parameters();
        List<Symbol.Variable> others = block.symbols().stream()
                .skip(parameters.size())
                .filter(Symbol.Variable.class::isInstance)
                .map(Symbol.Variable.class::cast)
                .toList();
        List<Slot> frame = new ArrayList<>();
        place(parameters, parametersEnd - cells(parameters), frame);
        long scalarsEnd =
                place(others.stream().filter(other -> !other.isArray()).toList(), variablesStart, frame);
        long end = place(others.stream().filter(Symbol.Variable::isArray).toList(), scalarsEnd, frame);
        return new FrameCells(List.copyOf(frame), scalarsEnd, end);
    }

    /** How many cells the arguments for these parameters take. An array that is passed by value lies there whole. */
    public static long cells(List<Symbol.Variable> parameters) {
        long cells = 0;
        for (Symbol.Variable parameter : parameters) {
            cells = Math.min(FARTHEST, cells + Math.min(FARTHEST, new Slot(parameter, 0).length()));
        }
        return cells;
    }

    private long place(List<Symbol.Variable> variables, long first, List<Slot> frame) {
        long offset = first;
        for (Symbol.Variable variable : variables) {
            Slot slot = new Slot(variable, offset);
            slots.put(variable, slot);
            frame.add(slot);
            offset = Math.min(FARTHEST, offset + Math.min(FARTHEST, slot.length()));
        }
        return offset;
    }

    public Slot slot(Symbol.Variable variable) {
        return Objects.requireNonNull(slots.get(variable));
    }
}
