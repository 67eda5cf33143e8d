package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.List;

/** Which states of the canonical LR(1) automaton make up each LALR(1) state. */
public record Merging(LrTable canonical, List<List<Integer>> parts) {
    /** Builds the LR(1) automaton, which may end in {@link TooLarge}. */
    public static Merging of(LrAutomaton lalr, Limits limits) {
        LrAutomaton canonical = LrAutomaton.of(lalr.sets(), Method.LR1, limits);
        List<List<Integer>> parts = new ArrayList<>();
        lalr.states().forEach(state -> parts.add(new ArrayList<>()));

        // The same symbols lead to an LR(1) state and to the one that it is merged into. Each state but the first
        // is reached from one with a lower number, so one pass finds all.
        int[] mergedInto = new int[canonical.states().size()];
        for (State state : canonical.states()) {
            State merged = lalr.state(mergedInto[state.number()]);
            parts.get(merged.number()).add(state.number());
            state.transitions().forEach((symbol, target) -> mergedInto[target] = merged.next(symbol));
        }
        return new Merging(new LrTable(canonical, false), parts);
    }
}
