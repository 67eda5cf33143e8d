package pl0.theory.grammar.lr;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Production;
import pl0.theory.grammar.Usefulness;

/**
 * The numbers that Bison reports for a grammar. It drops useless rules first, shifts the end marker into a state of its
 * own, counts only conflicts that no precedence settles, and drops the states that the settled ones cut off.
 */
public record BisonCounts(int states, int shiftReduce, int reduceReduce) {
    /** Empty for a grammar without sentences, which Bison refuses. */
    public static Optional<BisonCounts> of(LrTable lalr, Limits limits) {
        Grammar grammar = lalr.grammar();
        Set<String> unproductive = Usefulness.of(grammar).unproductive().stream()
                .map(grammar::name)
                .collect(Collectors.toSet());
        if (unproductive.contains(grammar.name(grammar.start()))) {
            return Optional.empty();
        } else if (unproductive.isEmpty()) {
            return Optional.of(count(lalr));
        }
        List<Production> useful = grammar.productions().stream()
                .filter(rule -> rule.right().stream()
                        .allMatch(symbol -> symbol.isTerminal() || !unproductive.contains(symbol.name())))
                .toList();
        return Optional.of(count(LrTable.of(new Grammar(useful, grammar.declarations()), Method.LALR1, false, limits)));
    }

    private static BisonCounts count(LrTable table) {
        Grammar grammar = table.grammar();
        BitSet reached = new BitSet();
        reached.set(0);
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        int shiftReduce = 0;
        int reduceReduce = 0;
        while (!pending.isEmpty()) {
            State state = table.automaton().state(pending.pop());
            Map<Integer, Integer> kept = new HashMap<>(state.transitions());
            for (int terminal = 0;
                    table.hasConflict(state.number()) && terminal < grammar.terminalCount();
                    terminal++) {
                List<Entry> entries = table.entries(state.number(), terminal);
                if (entries.size() > 1) {
                    List<Entry> open = Conflict.of(grammar, state.number(), terminal, entries, false)
                            .choices();
                    int reductions = (int) open.stream()
                            .filter(entry -> entry.kind() == Entry.Kind.REDUCE)
                            .count();
                    if (reductions == open.size()) {
                        kept.remove(terminal);
                    } else if (reductions > 0) {
                        shiftReduce++;
                    }
                    reduceReduce += Math.max(0, reductions - 1);
                }
            }
            for (int target : kept.values()) {
                if (!reached.get(target)) {
                    reached.set(target);
                    pending.push(target);
                }
            }
        }
        return new BisonCounts(reached.cardinality() + 1, shiftReduce, reduceReduce);
    }
}
