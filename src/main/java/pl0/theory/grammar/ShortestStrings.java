package pl0.theory.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** For each symbol, a shortest string of terminals that it derives. Examples of input are made of them. */
public final class ShortestStrings {
    /** The length for a symbol that derives no string of terminals. */
    public static final int NONE = Integer.MAX_VALUE;

    /** Lengths can double with each rule, so they are counted only this far. */
    public static final int LONGEST = 10_000;

    private final Grammar grammar;
    private final int[] lengths;
    private final int[] bestRules;

    public ShortestStrings(Grammar grammar) {
        this.grammar = grammar;
        lengths = new int[grammar.symbolCount()];
        bestRules = new int[grammar.symbolCount()];
        Arrays.fill(lengths, NONE);
        Arrays.fill(lengths, 0, grammar.terminalCount(), 1);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Rule rule : grammar.rules()) {
                int length = length(rule.right());
                if (length < lengths[rule.left()]) {
                    lengths[rule.left()] = length;
                    bestRules[rule.left()] = rule.number();
                    changed = true;
                }
            }
        }
    }

    public int length(int symbol) {
        return lengths[symbol];
    }

    public int length(List<Integer> sequence) {
        int sum = 0;
        for (int symbol : sequence) {
            if (lengths[symbol] == NONE) {
                return NONE;
            }
            sum = Math.min(LONGEST, sum + lengths[symbol]);
        }
        return sum;
    }

    /** A shortest string that a sequence derives. A nonterminal that has none, or only a huge one, stands for itself. */
    public List<Integer> of(List<Integer> sequence) {
        List<Integer> string = new ArrayList<>();
        Deque<Integer> pending = new ArrayDeque<>(sequence);
        while (!pending.isEmpty()) {
            int symbol = pending.pop();
            if (grammar.isTerminal(symbol) || lengths[symbol] >= LONGEST) {
                string.add(symbol);
            } else if (lengths[symbol] > 0) {
                Rule rule = grammar.rule(bestRules[symbol]);
                for (int at = rule.length() - 1; at >= 0; at--) {
                    pending.push(rule.symbol(at));
                }
            }
        }
        return string;
    }
}
