package pl0.theory.grammar.lr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static pl0.theory.grammar.Grammars.read;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl0.theory.grammar.Grammar;

/** The tables of the Dragon book, cell by cell. */
class LrTableTest {
    private static final String EXPRESSION = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
    private static final String PAIRS = "S -> C C\nC -> c C | d";
    private static final String DANGLING_ELSE = "S -> i S e S | i S | a";

    private static LrTable table(String grammar, Method method) {
        return LrTable.of(read(grammar), method, false, Limits.DEFAULT);
    }

    private static List<String> actions(LrTable table) {
        return table.automaton().states().stream()
                .map(state -> table.grammar().terminals().stream()
                        .filter(terminal ->
                                !table.entries(state.number(), terminal).isEmpty())
                        .map(terminal -> table.grammar().name(terminal) + table.entries(state.number(), terminal))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theSlrTableOfExpressions() {
        assertEquals(
                List.of(
                        "([s4] id[s5]",
                        "+[s6] $[acc]",
                        "+[r2] *[s7] )[r2] $[r2]",
                        "+[r4] *[r4] )[r4] $[r4]",
                        "([s4] id[s5]",
                        "+[r6] *[r6] )[r6] $[r6]",
                        "([s4] id[s5]",
                        "([s4] id[s5]",
                        "+[s6] )[s11]",
                        "+[r1] *[s7] )[r1] $[r1]",
                        "+[r3] *[r3] )[r3] $[r3]",
                        "+[r5] *[r5] )[r5] $[r5]"),
                actions(table(EXPRESSION, Method.SLR1)));
    }

    @Test
    void theCanonicalTableOfPairs() {
        assertEquals(
                List.of(
                        "c[s3] d[s4]",
                        "$[acc]",
                        "c[s6] d[s7]",
                        "c[s3] d[s4]",
                        "c[r3] d[r3]",
                        "$[r1]",
                        "c[s6] d[s7]",
                        "$[r3]",
                        "c[r2] d[r2]",
                        "$[r2]"),
                actions(table(PAIRS, Method.LR1)));
        assertEquals("c[r3] d[r3] $[r3]", actions(table(PAIRS, Method.LALR1)).get(4));
    }

    @Test
    void acceptBesideAShiftIsNoConflict() {
        assertEquals(
                List.of(2, 9),
                table(EXPRESSION, Method.LR0).conflicts().map(Conflict::state).toList());
    }

    @Test
    void aConflictHasItsItemsAndAShortestInput() {
        LrTable table = table(DANGLING_ELSE, Method.LR1);
        Conflict conflict = table.conflicts().findFirst().orElseThrow();
        assertEquals(
                List.of("S -> i S · e S", "S -> i S ·"),
                conflict.entries().stream()
                        .flatMap(entry -> table.items(conflict, entry).stream())
                        .map(item -> item.text(table.grammar()))
                        .toList());
        assertEquals("i i a", table.grammar().text(new ShortestInputs(table.automaton()).input(conflict.state())));
        assertEquals(
                conflict.entries().subList(0, 1),
                new LrTable(table.automaton(), true).choices(conflict.state(), conflict.terminal()));
    }

    @Test
    void theWorkStopsAtALimitOrAnInterrupt() {
        Grammar grammar = read(EXPRESSION);
        assertEquals(
                22,
                LrAutomaton.of(grammar, Method.LR1, new Limits(22, 999, 0, 0))
                        .states()
                        .size());
        assertThrows(TooLarge.class, () -> LrAutomaton.of(grammar, Method.LR1, new Limits(21, 999, 0, 0)));
        assertThrows(TooLarge.class, () -> LrAutomaton.of(grammar, Method.LR1, new Limits(22, 20, 0, 0)));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> LrAutomaton.of(grammar, Method.LR0, Limits.DEFAULT));
        } finally {
            Thread.interrupted();
        }
    }
}
