package pl0.theory.regex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pl0.source.Interruption;

/**
 * The minimal DFA, by Hopcroft's algorithm. Each new group splits the others into the states that lead into it and those
 * that do not. A new group is the smaller part of an old one, so a state is in at most log n of them.
 *
 * <p>The gaps of the table count as edges to one more state. Whatever ends up in its group is dead, and is dropped.
 */
public final class Hopcroft {
    private final Dfa dfa;
    private final int dead;
    private final Partition partition;
    private final int[] merged;
    private final Dfa minimal;

    public Hopcroft(Dfa dfa) {
        this.dfa = dfa;
        this.dead = dfa.size();
        this.partition = new Partition(dead + 1);
        this.merged = new int[dead];
        splitByRule();
        refine();
        this.minimal = merge();
    }

    /** Its states are in the order of their first members. The start stays, even if nothing is accepted. */
    public Dfa minimal() {
        return minimal;
    }

    /** The state of the minimal DFA that a state has become, or {@link Automaton#NONE} for a dead one. */
    public int merged(int state) {
        return merged[state];
    }

    private void splitByRule() {
        Map<Integer, Ints> accepting = new HashMap<>();
        for (int state = 0; state < dead; state++) {
            if (dfa.accepts(state)) {
                accepting.computeIfAbsent(dfa.rule(state), rule -> new Ints()).add(state);
            }
        }
        for (Ints states : accepting.values()) {
            while (states.size() > 0) {
                partition.mark(states.pop());
            }
            partition.split();
        }
    }

    private void refine() {
        // The edges backwards: for each symbol and target, a chain through the states that lead there.
        int symbols = dfa.alphabet().size();
        int[][] first = new int[symbols][dead + 1];
        int[][] following = new int[symbols][dead + 1];
        for (int symbol = 0; symbol < symbols; symbol++) {
            Interruption.notice();
            Arrays.fill(first[symbol], Automaton.NONE);
            for (int state = 0; state <= dead; state++) {
                int next = state == dead ? Automaton.NONE : dfa.next(state, symbol);
                int target = next == Automaton.NONE ? dead : next;
                following[symbol][state] = first[symbol][target];
                first[symbol][target] = state;
            }
        }
        // Group 0 can split nothing that all the others together do not.
        for (int splitter = 1; splitter < partition.groups(); splitter++) {
            int[] targets = partition.members(splitter);
            for (int symbol = 0; symbol < symbols; symbol++) {
                Interruption.notice();
                for (int target : targets) {
                    for (int from = first[symbol][target]; from != Automaton.NONE; from = following[symbol][from]) {
                        partition.mark(from);
                    }
                }
                partition.split();
            }
        }
    }

    private Dfa merge() {
        int[] numbers = new int[partition.groups()];
        Arrays.fill(numbers, Automaton.NONE);
        Ints representatives = new Ints();
        for (int state = 0; state < dead; state++) {
            int group = partition.groupOf(state);
            if (numbers[group] == Automaton.NONE && group != partition.groupOf(dead)) {
                numbers[group] = representatives.size();
                representatives.add(state);
            }
            merged[state] = numbers[group];
        }
        if (representatives.size() == 0) {
            representatives.add(0);
        }
        Ints table = new Ints();
        Ints rules = new Ints();
        for (int state : representatives.toArray()) {
            rules.add(dfa.rule(state));
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                int target = dfa.next(state, symbol);
                table.add(target == Automaton.NONE ? target : merged[target]);
            }
        }
        return new Dfa(dfa.alphabet(), table.toArray(), rules.toArray());
    }
}
