package pl0.view.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.PredictiveTable;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.lr.Conflict;
import pl0.theory.grammar.lr.Entry;
import pl0.theory.grammar.lr.Limits;
import pl0.theory.grammar.lr.LrTable;
import pl0.theory.grammar.lr.Method;
import pl0.theory.grammar.lr.TooLarge;

/**
 * Whether a grammar is in a class, and why not.
 *
 * @param member null if the automaton is too large to tell
 * @param states null for LL(1), and for an automaton that is too large
 * @param conflicts the cells with several entries, as far as is known
 * @param reason its lines
 */
public record Verdict(
        Method method, @Nullable Boolean member, @Nullable Integer states, int conflicts, List<String> reason) {
    private static final int MOST_ENTRIES = 3;

    /** One for each method. */
    public static List<Verdict> all(Grammar grammar, Limits limits, Language language) {
        return all(new Sets(grammar), limits, new Wording(grammar, language));
    }

    static List<Verdict> all(Sets sets, Limits limits, Wording wording) {
        List<Verdict> verdicts = new ArrayList<>(List.of(predictive(sets, wording)));
        boolean inSmallerClass = false;
        for (Method method : Method.BOTTOM_UP) {
            try {
                LrTable table = LrTable.of(sets.grammar(), method, false, limits);
                verdicts.add(bottomUp(method, table, wording));
                inSmallerClass = table.conflictCount() == 0;
            } catch (TooLarge tooLarge) {
                verdicts.add(new Verdict(
                        method,
                        inSmallerClass ? true : null,
                        null,
                        0,
                        List.of(tooLarge.phrase().in(wording.language()))));
            }
        }
        return verdicts;
    }

    private static Verdict predictive(Sets sets, Wording wording) {
        List<PredictiveTable.Conflict> conflicts = new PredictiveTable(sets, false).conflicts();
        if (conflicts.isEmpty()) {
            return new Verdict(Method.LL1, true, null, 0, List.of());
        }
        Grammar grammar = sets.grammar();
        PredictiveTable.Conflict first = conflicts.get(0);
        String cell = wording.say(
                Comment.LL_REASON,
                grammar.label(first.nonterminal()),
                grammar.label(first.terminal()),
                either(first.rules().stream().map(grammar::text).toList(), wording));
        boolean settled = conflicts.stream().allMatch(conflict -> conflict.preferred() != null);
        return new Verdict(Method.LL1, false, null, conflicts.size(), reason(cell, conflicts.size(), settled, wording));
    }

    private static Verdict bottomUp(Method method, LrTable table, Wording wording) {
        int states = table.automaton().states().size();
        if (table.conflictCount() == 0) {
            return new Verdict(method, true, states, 0, List.of());
        }
        Optional<Conflict> unsettled =
                table.conflicts().filter(conflict -> !conflict.isSettled()).findFirst();
        Conflict first = unsettled.or(() -> table.conflicts().findFirst()).orElseThrow();
        String cell = wording.say(
                Comment.LR_REASON,
                first.state(),
                table.grammar().label(first.terminal()),
                either(
                        first.entries().stream()
                                .map(entry -> action(entry, table.grammar(), wording))
                                .toList(),
                        wording));
        return new Verdict(
                method,
                false,
                states,
                table.conflictCount(),
                reason(cell, table.conflictCount(), unsettled.isEmpty(), wording));
    }

    private static String action(Entry entry, Grammar augmented, Wording wording) {
        return switch (entry.kind()) {
            case SHIFT -> wording.say(Comment.SHIFT);
            case ACCEPT -> wording.say(Comment.ACCEPT);
            case REDUCE -> wording.say(Comment.REDUCE, augmented.text(augmented.rule(entry.target())));
        };
    }

    private static String either(List<String> entries, Wording wording) {
        return Stream.concat(
                        entries.stream().limit(MOST_ENTRIES),
                        entries.size() > MOST_ENTRIES ? Stream.of("...") : Stream.of())
                .reduce((some, next) -> wording.say(Comment.OR, some, next))
                .orElseThrow();
    }

    private static List<String> reason(String cell, int count, boolean settled, Wording wording) {
        List<String> lines = new ArrayList<>(List.of(cell));
        if (count > 1) {
            lines.add(wording.say(Comment.CONFLICT_COUNT, count));
        }
        if (settled) {
            lines.add(wording.say(Comment.ALL_SETTLED));
        }
        return lines;
    }
}
