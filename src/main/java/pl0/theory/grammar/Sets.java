package pl0.theory.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.source.Interruption;

/**
 * Nullable, FIRST, FOLLOW and SELECT, each a least fixed point: go through the rules in order, round after round, until
 * nothing is added. FIRST holds terminals only; ε belongs to it when the symbol is nullable.
 *
 * <p>Each addition is noted with its round and its cause, so that the work can be shown.
 */
public final class Sets {
    /** The three fixed points. */
    public enum Kind {
        NULLABLE,
        FIRST,
        FOLLOW
    }

    /**
     * Some terminals joined the set of {@code owner}, or it was found nullable.
     *
     * @param rule null for the end marker in FOLLOW of the start symbol
     * @param at for FOLLOW, where the owner stands in the rule
     * @param from the position of the symbol whose FIRST gave them; the rule's length if FOLLOW of its left side did
     */
    public record Addition(
            Kind kind,
            int round,
            int owner,
            BitSet terminals,
            @Nullable Rule rule,
            int at,
            int from) {}

    private final Grammar grammar;
    private final BitSet nullable = new BitSet();
    private final List<BitSet> first = new ArrayList<>();
    private final List<BitSet> follow = new ArrayList<>();
    private final List<Addition> additions = new ArrayList<>();
    private int round;

    public Sets(Grammar grammar) {
        this.grammar = grammar;
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            first.add(new BitSet());
            follow.add(new BitSet());
        }
        grammar.terminals().forEach(terminal -> first.get(terminal).set(terminal));
        repeat(this::findNullable);
        repeat(this::growFirst);
        round = 0;
        add(Kind.FOLLOW, grammar.start(), first.get(grammar.endMarker()), null, 0, 0);
        repeat(this::growFollow);
    }

    private void repeat(Predicate<Rule> addsSomething) {
        boolean changed = true;
        for (round = 1; changed; round++) {
            changed = false;
            for (Rule rule : grammar.rules()) {
                Interruption.notice();
                changed |= addsSomething.test(rule);
            }
        }
    }

    private boolean findNullable(Rule rule) {
        if (nullable.get(rule.left()) || !nullable(rule.right())) {
            return false;
        }
        nullable.set(rule.left());
        additions.add(new Addition(Kind.NULLABLE, round, rule.left(), new BitSet(), rule, 0, 0));
        return true;
    }

    private boolean growFirst(Rule rule) {
        boolean changed = false;
        for (int from = 0; from < rule.length(); from++) {
            changed |= add(Kind.FIRST, rule.left(), first.get(rule.symbol(from)), rule, 0, from);
            if (!nullable(rule.symbol(from))) {
                break;
            }
        }
        return changed;
    }

    private boolean growFollow(Rule rule) {
        boolean changed = false;
        for (int at = 0; at < rule.length(); at++) {
            for (int from = at + 1; from <= rule.length() && !grammar.isTerminal(rule.symbol(at)); from++) {
                boolean atEnd = from == rule.length();
                BitSet terminals = atEnd ? follow.get(rule.left()) : first.get(rule.symbol(from));
                changed |= add(Kind.FOLLOW, rule.symbol(at), terminals, rule, at, from);
                if (!atEnd && !nullable(rule.symbol(from))) {
                    break;
                }
            }
        }
        return changed;
    }

    private boolean add(Kind kind, int owner, BitSet terminals, @Nullable Rule rule, int at, int from) {
        BitSet set = (kind == Kind.FIRST ? first : follow).get(owner);
        BitSet added = copy(terminals);
        added.andNot(set);
        if (added.isEmpty()) {
            return false;
        }
        set.or(added);
        additions.add(new Addition(kind, round, owner, added, rule, at, from));
        return true;
    }

    public Grammar grammar() {
        return grammar;
    }

    public boolean nullable(int symbol) {
        return nullable.get(symbol);
    }

    public boolean nullable(List<Integer> sequence) {
        for (int symbol : sequence) {
            if (!nullable(symbol)) {
                return false;
            }
        }
        return true;
    }

    /** Like every set given out here, a copy. */
    public BitSet first(int symbol) {
        return copy(first.get(symbol));
    }

    public BitSet first(List<Integer> sequence) {
        BitSet terminals = new BitSet();
        for (int symbol : sequence) {
            terminals.or(first.get(symbol));
            if (!nullable(symbol)) {
                break;
            }
        }
        return terminals;
    }

    public BitSet follow(int nonterminal) {
        return copy(follow.get(nonterminal));
    }

    /** The terminals on which a predictive parser chooses a rule. */
    public BitSet select(Rule rule) {
        BitSet terminals = first(rule.right());
        if (nullable(rule.right())) {
            terminals.or(follow.get(rule.left()));
        }
        return terminals;
    }

    /** In the order in which they happened. */
    public List<Addition> additions(Kind kind) {
        return additions.stream().filter(addition -> addition.kind() == kind).toList();
    }

    private static BitSet copy(BitSet set) {
        return (BitSet) set.clone();
    }
}
