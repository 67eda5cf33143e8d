package pl0.theory.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Minimisation as it is done by hand (Moore's algorithm). Round 0 parts the accepting states from the others. Each later
 * round parts the states of a group whose edges lead to different groups; a missing edge differs from every edge. It
 * ends where {@link Hopcroft} does, but may take a round for each state.
 */
public final class Rounds {
    private Rounds() {}

    /** For each round, the groups of the states that take part. */
    public static List<List<List<Integer>>> of(Dfa dfa, IntPredicate takesPart, Budget budget) {
        int[] states = IntStream.range(0, dfa.size()).filter(takesPart).toArray();
        int[] groupOf = new int[dfa.size()];
        Arrays.fill(groupOf, Automaton.NONE);
        List<List<List<Integer>>> rounds = new ArrayList<>();
        List<List<Integer>> groups = groupBy(states, state -> new int[] {dfa.rule(state)});
        do {
            budget.spend(states.length * (100L + dfa.alphabet().size()));
            rounds.add(groups);
            for (int group = 0; group < groups.size(); group++) {
                for (int state : groups.get(group)) {
                    groupOf[state] = group;
                }
            }
            groups = groupBy(states, state -> signature(dfa, state, groupOf));
        } while (groups.size() > rounds.get(rounds.size() - 1).size());
        return rounds;
    }

    private static int[] signature(Dfa dfa, int state, int[] groupOf) {
        int[] signature = new int[dfa.alphabet().size() + 1];
        for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
            int target = dfa.next(state, symbol);
            signature[symbol] = target == Automaton.NONE ? target : groupOf[target];
        }
        signature[signature.length - 1] = groupOf[state];
        return signature;
    }

    private static List<List<Integer>> groupBy(int[] states, IntFunction<int[]> key) {
        Map<StateSet, List<Integer>> groups = new LinkedHashMap<>();
        for (int state : states) {
            groups.computeIfAbsent(new StateSet(key.apply(state)), same -> new ArrayList<>())
                    .add(state);
        }
        return List.copyOf(groups.values());
    }
}
