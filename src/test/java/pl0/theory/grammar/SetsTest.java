package pl0.theory.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.theory.grammar.read.GrammarWriter;

class SetsTest {
    /** Whether {@code from} derives, in any number of steps, a form with {@code to} at its left end, or at its right. */
    private static boolean reaches(Grammar grammar, int from, int to, boolean left, Set<Integer> seen) {
        if (from == to) {
            return true;
        }
        for (Rule rule : seen.add(from) ? grammar.rulesOf(from) : List.<Rule>of()) {
            for (int at = 0; at < rule.length(); at++) {
                if (vanishes(
                                grammar,
                                left
                                        ? rule.right().subList(0, at)
                                        : rule.right().subList(at + 1, rule.length()))
                        && reaches(grammar, rule.symbol(at), to, left, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean vanishes(Grammar grammar, List<Integer> symbols) {
        return symbols.stream()
                .allMatch(symbol -> !grammar.isTerminal(symbol)
                        && Grammars.language(
                                        new Grammar(grammar.productions(), new Declarations(grammar.name(symbol))), 0)
                                .contains(""));
    }

    /** Some rule has two neighbours, of which one can end with the nonterminal and the next begin with the terminal. */
    private static boolean follows(Grammar grammar, int nonterminal, int terminal) {
        if (terminal == grammar.endMarker()) {
            return reaches(grammar, grammar.start(), nonterminal, false, new HashSet<>());
        }
        return grammar.rules().stream()
                .anyMatch(rule -> IntStream.range(0, rule.length())
                        .anyMatch(i -> IntStream.range(i + 1, rule.length())
                                .anyMatch(j -> vanishes(grammar, rule.right().subList(i + 1, j))
                                        && reaches(grammar, rule.symbol(i), nonterminal, false, new HashSet<>())
                                        && reaches(grammar, rule.symbol(j), terminal, true, new HashSet<>()))));
    }

    @Test
    void theSetsAgreeWithTheirDefinitionsAndEachMemberHasAReason() {
        Random random = new Random(6);
        for (int i = 0; i < 200; i++) {
            Grammar grammar = Grammars.random(random);
            Sets sets = new Sets(grammar);
            String text = GrammarWriter.lines(grammar).toString();
            for (int symbol : grammar.nonterminals()) {
                assertEquals(vanishes(grammar, List.of(symbol)), sets.nullable(symbol), text);
                for (int terminal : grammar.terminals()) {
                    assertEquals(
                            reaches(grammar, symbol, terminal, true, new HashSet<>()),
                            sets.first(symbol).get(terminal),
                            text);
                    assertEquals(
                            follows(grammar, symbol, terminal),
                            sets.follow(symbol).get(terminal),
                            text);
                    assertEquals(
                            sets.follow(symbol).get(terminal),
                            !Reasons.of(sets, Sets.Kind.FOLLOW, symbol, terminal)
                                    .isEmpty(),
                            text);
                }
            }
        }
    }

    @Test
    void theInputForACellPutsTheTerminalAfterTheNonterminal() {
        Grammar grammar = Grammars.read("S -> A x | b c A y\nA -> B | ε\nB -> ε");
        List<Integer> before = new PredictiveInputs(new Sets(grammar))
                .before(grammar.nonterminal("A"), grammar.terminal("y"))
                .orElseThrow();
        assertEquals("b c", grammar.text(before));
    }
}
