package pl0.theory.grammar;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The useless nonterminals: those that derive no string of terminals, and then those that the start cannot reach. */
public record Usefulness(List<Integer> unproductive, List<Integer> unreachable) {
    public static Usefulness of(Grammar grammar) {
        ShortestStrings shortest = new ShortestStrings(grammar);
        BitSet reached = new BitSet();
        reached.set(grammar.start());
        Deque<Integer> pending = new ArrayDeque<>(List.of(grammar.start()));
        while (!pending.isEmpty()) {
            for (Rule rule : grammar.rulesOf(pending.pop())) {
                // A rule that can never be finished reaches nothing.
                if (shortest.length(rule.right()) != ShortestStrings.NONE) {
                    rule.right().stream().filter(symbol -> !reached.get(symbol)).forEach(symbol -> {
                        reached.set(symbol);
                        pending.push(symbol);
                    });
                }
            }
        }
        Map<Boolean, List<Integer>> byProductive = grammar.nonterminals().stream()
                .filter(symbol -> !reached.get(symbol) || shortest.length(symbol) == ShortestStrings.NONE)
                .collect(Collectors.partitioningBy(symbol -> shortest.length(symbol) != ShortestStrings.NONE));
        return new Usefulness(byProductive.getOrDefault(false, List.of()), byProductive.getOrDefault(true, List.of()));
    }
}
