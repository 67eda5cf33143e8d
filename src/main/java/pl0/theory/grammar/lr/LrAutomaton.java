package pl0.theory.grammar.lr;

import java.util.BitSet;
import java.util.List;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Sets;

/**
 * The automaton that recognizes viable prefixes. State 0 is the start, and there is no state after the end marker.
 *
 * @param sets those of the augmented grammar
 */
public record LrAutomaton(Method method, Sets sets, List<State> states) {
    public LrAutomaton {
        states = List.copyOf(states);
    }

    /**
     * Augments a grammar, unless it is so already, and builds its automaton.
     *
     * @throws TooLarge past the limits
     */
    public static LrAutomaton of(Grammar grammar, Method method, Limits limits) {
        if (method == Method.LL1) {
            throw new IllegalArgumentException("LL(1) has no automaton");
        }
        return of(new Sets(grammar.augmented()), method, limits);
    }

    /** From the sets of a grammar that is augmented. */
    static LrAutomaton of(Sets sets, Method method, Limits limits) {
        Closure closure = new Closure(sets);
        BitSet end = sets.first(sets.grammar().endMarker());
        List<State> states = CanonicalCollection.of(closure, end, method, limits);
        return new LrAutomaton(
                method, sets, method == Method.LALR1 ? LalrLookaheads.add(states, closure, end) : states);
    }

    /** The augmented grammar. */
    public Grammar grammar() {
        return sets.grammar();
    }

    public State state(int number) {
        return states.get(number);
    }
}
