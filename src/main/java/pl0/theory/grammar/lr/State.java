package pl0.theory.grammar.lr;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * An item set. LR(1) items that differ only in their lookahead are one item with a set.
 *
 * @param items the kernel comes first
 * @param lookaheads one set for each item, or none under LR(0) and SLR(1). States share them: never change one
 * @param transitions from a symbol to a state's number, in the order of the items
 */
public record State(
        int number, List<Item> items, int kernelSize, List<BitSet> lookaheads, Map<Integer, Integer> transitions) {
    /** The textbook's GOTO, or -1. */
    public int next(int symbol) {
        return transitions.getOrDefault(symbol, -1);
    }
}
