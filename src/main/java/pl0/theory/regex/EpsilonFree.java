package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Thompson's NFA without its ε-edges. A state takes over the edges of its ε-closure, and accepts if any state there
 * does. What remains within reach is the start, and each state that a character leads to.
 */
public final class EpsilonFree {
    private final int[] kept;
    private final Nfa nfa;

    public EpsilonFree(Nfa thompson, Budget budget) {
        kept = kept(thompson);
        Closure closure = new Closure(thompson);
        List<Nfa.State> states = new ArrayList<>();
        for (int old : kept) {
            Nfa.State state = new Nfa.State();
            state.moves = new ArrayList<>();
            for (int member : closure.of(old)) {
                budget.spend(10);
                state.rule = Math.max(state.rule, thompson.rule(member));
                for (Nfa.Move move : thompson.moves(member)) {
                    budget.spend(20 + thompson.alphabet().size());
                    state.moves.add(new Nfa.Move(move.on(), Arrays.binarySearch(kept, move.target())));
                }
            }
            states.add(state);
        }
        nfa = new Nfa(states, thompson.alphabet());
    }

    /** The states that remain, which are quick to find even where their edges are too many. */
    public static int[] kept(Nfa thompson) {
        Ints kept = new Ints();
        kept.add(0);
        for (int state = 0; state < thompson.size(); state++) {
            for (Nfa.Move move : thompson.moves(state)) {
                kept.add(move.target());
            }
        }
        return kept.sorted();
    }

    public Nfa nfa() {
        return nfa;
    }

    /** The number that a state had in Thompson's NFA. */
    public int original(int state) {
        return kept[state];
    }
}
