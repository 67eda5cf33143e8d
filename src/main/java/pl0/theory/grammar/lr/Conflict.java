package pl0.theory.grammar.lr;

import java.util.ArrayList;
import java.util.List;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Precedence;

/**
 * A cell of the ACTION table with several entries.
 *
 * @param entries a shift or accept comes first
 * @param choices what is left for the parser: none where {@code %nonassoc} makes the cell an error, and several where
 *     the conflict is not settled
 */
public record Conflict(int state, int terminal, List<Entry> entries, List<Entry> choices, Settlement settlement) {
    /** What took entries out of the cell last. */
    public enum Settlement {
        NONE,
        PRECEDENCE,
        ASSOCIATIVITY,
        PREFER_SHIFT
    }

    public boolean isShiftReduce() {
        return entries.get(0).kind() != Entry.Kind.REDUCE;
    }

    public boolean isSettled() {
        return choices.size() <= 1;
    }

    /** Precedences decide first, as in Yacc. Nothing decides between two reductions. */
    static Conflict of(Grammar grammar, int state, int terminal, List<Entry> entries, boolean preferShift) {
        List<Entry> choices = new ArrayList<>(entries);
        Entry shift = entries.get(0);
        Precedence ofTerminal = grammar.precedence(terminal);
        Settlement settlement = Settlement.NONE;
        for (Entry reduce : entries.subList(1, entries.size())) {
            Precedence ofRule = grammar.rule(reduce.target()).precedence();
            if (shift.kind() != Entry.Kind.SHIFT || !choices.contains(shift) || ofTerminal == null || ofRule == null) {
                continue;
            }
            boolean tie = ofRule.level() == ofTerminal.level();
            List<Entry> losers = !tie
                    ? List.of(ofRule.level() > ofTerminal.level() ? shift : reduce)
                    : switch (ofTerminal.associativity()) {
                        case LEFT -> List.of(shift);
                        case RIGHT -> List.of(reduce);
                        case NONASSOC -> entries;
                        case PRECEDENCE -> List.of();
                    };
            if (choices.removeAll(losers)) {
                settlement = tie ? Settlement.ASSOCIATIVITY : Settlement.PRECEDENCE;
            }
        }
        if (preferShift && choices.size() > 1 && choices.get(0).kind() != Entry.Kind.REDUCE) {
            return new Conflict(state, terminal, entries, List.of(shift), Settlement.PREFER_SHIFT);
        }
        return new Conflict(state, terminal, entries, List.copyOf(choices), settlement);
    }
}
