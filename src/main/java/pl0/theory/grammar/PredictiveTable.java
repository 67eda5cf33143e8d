package pl0.theory.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl0.source.Interruption;

/** The LL(1) table: a rule stands in the row of its left side, under each terminal of its SELECT set. */
public final class PredictiveTable {
    /**
     * A cell with several rules.
     *
     * @param preferred the one that "prefer shift" takes: the only rule that can itself begin with the terminal
     */
    public record Conflict(
            int nonterminal,
            int terminal,
            List<Rule> rules,
            @Nullable Rule preferred) {}

    private final Sets sets;
    private final boolean preferShift;
    private final Map<Long, List<Rule>> cells = new TreeMap<>();

    /** Shifts are also preferred if the grammar itself asks for that. */
    public PredictiveTable(Sets sets, boolean preferShift) {
        this.sets = sets;
        this.preferShift = preferShift || sets.grammar().declarations().preferShift();
        for (Rule rule : sets.grammar().rules()) {
            Interruption.notice();
            sets.select(rule).stream()
                    .forEach(terminal -> cells.computeIfAbsent(key(rule.left(), terminal), key -> new ArrayList<>())
                            .add(rule));
        }
    }

    private static long key(int nonterminal, int terminal) {
        return ((long) nonterminal << Integer.SIZE) | terminal;
    }

    public Sets sets() {
        return sets;
    }

    public boolean prefersShift() {
        return preferShift;
    }

    /** All rules of a cell, whatever is preferred. */
    public List<Rule> entries(int nonterminal, int terminal) {
        return List.copyOf(cells.getOrDefault(key(nonterminal, terminal), List.of()));
    }

    /** What is left of a cell for the parser: none is an error, and several are a conflict that is not settled. */
    public List<Rule> choices(int nonterminal, int terminal) {
        List<Rule> entries = entries(nonterminal, terminal);
        Rule preferred = entries.size() > 1 ? preferred(entries, terminal) : null;
        return preferred == null ? entries : List.of(preferred);
    }

    private @Nullable Rule preferred(List<Rule> rules, int terminal) {
        if (!preferShift) {
            return null;
        }
        List<Rule> shifting = rules.stream()
                .filter(rule -> sets.first(rule.right()).get(terminal))
                .toList();
        return shifting.size() == 1 ? shifting.get(0) : null;
    }

    /** Row by row, with those that are settled. The grammar is LL(1) if there are none. */
    public List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        cells.forEach((key, rules) -> {
            if (rules.size() > 1) {
                int terminal = key.intValue();
                conflicts.add(
                        new Conflict(rules.get(0).left(), terminal, List.copyOf(rules), preferred(rules, terminal)));
            }
        });
        return conflicts;
    }
}
