package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pl0.source.Interruption;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.Sets;

/** The textbook's CLOSURE, in two halves: which items a kernel brings with it, and what their lookaheads are. */
final class Closure {
    /** For {@code A -> α · B β}: FIRST(β), and whether β is nullable. */
    private record Rest(BitSet first, boolean nullable) {}

    private final Grammar grammar;
    private final List<Item> items = new ArrayList<>();
    private final List<Rest> rests = new ArrayList<>();

    /** For each nonterminal, its rules with the dot in front. */
    private final List<List<Item>> initial = new ArrayList<>();

    Closure(Sets sets) {
        grammar = sets.grammar();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            initial.add(new ArrayList<>());
        }
        for (Rule rule : grammar.rules()) {
            Interruption.notice();
            for (int dot = 0; dot <= rule.length(); dot++) {
                items.add(new Item(items.size(), rule, dot, dot < rule.length() ? rule.symbol(dot) : -1));
                List<Integer> rest = rule.right().subList(Math.min(dot + 1, rule.length()), rule.length());
                rests.add(new Rest(sets.first(rest), sets.nullable(rest)));
            }
            initial.get(rule.left()).add(items.get(items.size() - 1 - rule.length()));
        }
    }

    /** {@code S' -> · S} */
    Item start() {
        return items.get(0);
    }

    /** The item with its dot one symbol further on. */
    Item advanced(Item item) {
        return items.get(item.number() + 1);
    }

    /** The kernel, and then the rules of each nonterminal that stands after a dot. */
    List<Item> items(List<Item> kernel) {
        List<Item> closure = new ArrayList<>(kernel);
        BitSet added = new BitSet();
        for (int i = 0; i < closure.size(); i++) {
            int next = closure.get(i).next();
            if (next >= grammar.terminalCount() && !added.get(next)) {
                added.set(next);
                closure.addAll(initial.get(next));
            }
        }
        return closure;
    }

    /**
     * The lookaheads of each item of a closure, from those of its kernel. {@code [A -> α · B β, a]} gives FIRST(β a) to
     * all rules of B, which therefore share one set. A set stays empty only behind a symbol that derives nothing.
     */
    List<BitSet> lookaheads(List<Item> closure, List<BitSet> ofKernel) {
        List<BitSet> lookaheads = new ArrayList<>(ofKernel);
        BitSet[] ofNonterminal = new BitSet[grammar.symbolCount()];
        for (Item item : closure.subList(ofKernel.size(), closure.size())) {
            int left = item.rule().left();
            if (ofNonterminal[left] == null) {
                ofNonterminal[left] = new BitSet(grammar.terminalCount());
            }
            lookaheads.add(ofNonterminal[left]);
        }
        for (boolean changed = true; changed; ) {
            Interruption.notice();
            changed = false;
            for (int i = 0; i < closure.size(); i++) {
                Item item = closure.get(i);
                BitSet given = item.isComplete() ? null : ofNonterminal[item.next()];
                if (given != null && !lookaheads.get(i).isEmpty()) {
                    Rest rest = rests.get(item.number());
                    changed |= grows(given, rest.first());
                    changed |= rest.nullable() && grows(given, lookaheads.get(i));
                }
            }
        }
        return lookaheads;
    }

    /** Adds to a set, and tells whether anything was new. */
    static boolean grows(BitSet set, BitSet more) {
        int before = set.cardinality();
        set.or(more);
        return set.cardinality() > before;
    }
}
