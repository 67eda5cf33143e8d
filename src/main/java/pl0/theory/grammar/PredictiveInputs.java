package pl0.theory.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest input after which a predictive parser has a nonterminal on top and may see a terminal. It is a
 * shortest-path search over the nonterminals, each taken twice: with the terminal able to come after it, and without.
 */
public final class PredictiveInputs {
    private record Place(int nonterminal, boolean followed) {}

    /** The way to a place: from another, through the first {@code position} symbols of a rule. */
    private record Way(Place place, long length, @Nullable Way from, List<Integer> passed) {}

    private final Sets sets;
    private final Grammar grammar;
    private final ShortestStrings shortest;

    public PredictiveInputs(Sets sets) {
        this.sets = sets;
        this.grammar = sets.grammar();
        this.shortest = new ShortestStrings(grammar);
    }

    /** The input before the terminal. Empty if only useless rules lead to the cell. */
    public Optional<List<Integer>> before(int nonterminal, int terminal) {
        PriorityQueue<Way> pending = new PriorityQueue<>(Comparator.comparingLong(Way::length));
        pending.add(new Way(new Place(grammar.start(), terminal == grammar.endMarker()), 0, null, List.of()));
        Set<Place> done = new HashSet<>();
        while (!pending.isEmpty()) {
            Way way = pending.remove();
            if (way.place().nonterminal() == nonterminal
                    && (way.place().followed() || sets.first(nonterminal).get(terminal))) {
                return Optional.of(input(way));
            } else if (done.add(way.place())) {
                grammar.rulesOf(way.place().nonterminal()).forEach(rule -> extend(way, rule, terminal, pending));
            }
        }
        return Optional.empty();
    }

    private void extend(Way way, Rule rule, int terminal, PriorityQueue<Way> pending) {
        boolean followed = way.place().followed();
        for (int at = rule.length() - 1; at >= 0; at--) {
            int symbol = rule.symbol(at);
            List<Integer> passed = rule.right().subList(0, at);
            int length = shortest.length(passed);
            if (!grammar.isTerminal(symbol) && length != ShortestStrings.NONE) {
                pending.add(new Way(new Place(symbol, followed), way.length() + length, way, passed));
            }
            followed = sets.first(symbol).get(terminal) || (followed && sets.nullable(symbol));
        }
    }

    /** A huge input is left as the symbols that derive it. */
    private List<Integer> input(Way last) {
        List<Integer> symbols = new ArrayList<>();
        for (Way way = last; way != null; way = way.from()) {
            symbols.addAll(0, way.passed());
        }
        return last.length() < ShortestStrings.LONGEST ? shortest.of(symbols) : symbols;
    }
}
