package pl0.view.parsing;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import pl0.theory.grammar.lr.LrAutomaton;
import pl0.theory.grammar.lr.State;

/**
 * The states to show.
 *
 * @param centre the state whose neighbours they are, or -1 for the whole automaton
 * @param leftOut how many more states lead to the centre
 */
record Neighbourhood(List<State> states, int centre, int leftOut) {
    /** Hundreds of states may lead to the one after an identifier, and no picture could hold them. */
    private static final int MOST_PREDECESSORS = 12;

    static Neighbourhood whole(LrAutomaton automaton) {
        return new Neighbourhood(automaton.states(), -1, 0);
    }

    static Neighbourhood around(LrAutomaton automaton, int centre) {
        SortedSet<Integer> shown =
                new TreeSet<>(automaton.state(centre).transitions().values());
        shown.add(centre);
        List<Integer> before = automaton.states().stream()
                .filter(state -> state.transitions().containsValue(centre) && !shown.contains(state.number()))
                .map(State::number)
                .toList();
        int kept = Math.min(before.size(), MOST_PREDECESSORS);
        shown.addAll(before.subList(0, kept));
        return new Neighbourhood(shown.stream().map(automaton::state).toList(), centre, before.size() - kept);
    }

    /** Whether a state is shown for its own sake, and not as a neighbour. */
    boolean isCentral(int state) {
        return centre < 0 || state == centre;
    }
}
