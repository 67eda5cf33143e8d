package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import pl0.theory.grammar.ShortestStrings;

/** For each state, a shortest input that leads to it: Dijkstra's algorithm, where a symbol costs its shortest string. */
public final class ShortestInputs {
    private record Arrival(int state, long length, int from, int symbol) {}

    private final ShortestStrings strings;
    private final Arrival[] best;

    public ShortestInputs(LrAutomaton automaton) {
        strings = new ShortestStrings(automaton.grammar());
        best = new Arrival[automaton.states().size()];
        long[] lengths = new long[best.length];
        Arrays.fill(lengths, Long.MAX_VALUE);
        PriorityQueue<Arrival> pending =
                new PriorityQueue<>(Comparator.comparingLong(Arrival::length).thenComparingInt(Arrival::state));
        pending.add(new Arrival(0, 0, -1, -1));
        while (!pending.isEmpty()) {
            Arrival arrival = pending.remove();
            if (best[arrival.state()] == null) {
                best[arrival.state()] = arrival;
                automaton.state(arrival.state()).transitions().forEach((symbol, target) -> {
                    long length = arrival.length() + strings.length(symbol);
                    if (length < lengths[target]) {
                        lengths[target] = length;
                        pending.add(new Arrival(target, length, arrival.state(), symbol));
                    }
                });
            }
        }
    }

    /** The viable prefix: the symbols on the stack when the parser is in the state. */
    public List<Integer> prefix(int state) {
        List<Integer> symbols = new ArrayList<>();
        for (Arrival at = best[state]; at.from() >= 0; at = best[at.from()]) {
            symbols.add(at.symbol());
        }
        Collections.reverse(symbols);
        return symbols;
    }

    /** The terminals that have been read by then. A nonterminal that derives none stands for itself. */
    public List<Integer> input(int state) {
        return strings.of(prefix(state));
    }
}
