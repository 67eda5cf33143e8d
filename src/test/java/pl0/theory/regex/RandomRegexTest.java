package pl0.theory.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.theory.regex.read.Notation;
import pl0.theory.regex.read.RegexParser;

/** Every stage of a seeded random regex is held against {@link Pattern}. */
class RandomRegexTest {
    private static final List<String> ATOMS = List.of("a", "a", "b", "b", "c", "[ab]", "[^a]", "[b-z]", ".", "ε", "∅");
    private static final List<String> QUANTIFIERS = List.of("*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}");

    /** All words of up to four letters, the short ones first. The last letter is in no class but a negated one. */
    private static final List<String> WORDS = words();

    private static List<String> words() {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < 4; i++) {
            for (String letter : List.of("a", "b", "c", "中")) {
                words.add(words.get(i) + letter);
            }
        }
        return words;
    }

    private static String regex(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
            case 1, 2 -> regex(random, depth - 1) + regex(random, depth - 1);
            case 3 -> "(" + regex(random, depth - 1) + "|" + regex(random, depth - 1) + "|" + regex(random, 0) + ")";
            default -> "(" + regex(random, depth - 1) + ")" + QUANTIFIERS.get(random.nextInt(QUANTIFIERS.size()));
        };
    }

    private static Nfa thompson(String regex) {
        return Thompson.of(
                RegexParser.parse(new Source("regex", regex), Notation.PLAIN, Diagnostics.inOrderOfArrival())
                        .orElseThrow()
                        .regex(),
                Limits.DEFAULT);
    }

    private static Dfa minimal(String regex) {
        return new Hopcroft(new Subsets(thompson(regex), Limits.DEFAULT).dfa()).minimal();
    }

    private static Pattern oracle(String regex) {
        return Pattern.compile(regex.replace("ε", "(?:)").replace("∅", "[^\\s\\S]"));
    }

    private static Budget budget() {
        return new Budget(Limits.DEFAULT.steps());
    }

    @Test
    void everyStageAgreesWithJava() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            String regex = regex(random, 4);
            Nfa nfa = thompson(regex);
            Dfa dfa = new Subsets(nfa, Limits.DEFAULT).dfa();
            Dfa minimal = new Hopcroft(dfa).minimal();
            List<Automaton> stages =
                    List.of(nfa, new EpsilonFree(nfa, budget()).nfa(), dfa, minimal, minimal.completed());
            Pattern oracle = oracle(regex);
            for (String word : WORDS) {
                boolean expected = oracle.matcher(word).matches();
                for (Automaton stage : stages) {
                    List<int[]> path = Simulation.path(stage, word, budget());
                    assertEquals(
                            expected,
                            Arrays.stream(path.get(path.size() - 1)).anyMatch(stage::accepts),
                            () -> regex + " on " + word);
                }
            }
        }
    }

    /** Moore's rounds share no code with Hopcroft's algorithm. A DFA is minimal if they tell all its states apart. */
    @Test
    void theMinimalDfaIsMinimal() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            String regex = regex(random, 5);
            Dfa dfa = new Subsets(thompson(regex), Limits.DEFAULT).dfa();
            Dfa minimal = new Hopcroft(dfa).minimal();
            List<List<List<Integer>>> rounds = Rounds.of(dfa.completed(), state -> true, budget());
            assertEquals(
                    rounds.get(rounds.size() - 1).size(), minimal.completed().size(), regex);
            assertEquals(Optional.empty(), Equivalence.difference(dfa, minimal, Limits.DEFAULT), regex);
        }
    }

    @Test
    void aDifferenceIsRealAndShortest() {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            String left = regex(random, 3);
            String right = random.nextBoolean() ? left + "|" + regex(random, 2) : regex(random, 3);
            Pattern one = oracle(left);
            Pattern two = oracle(right);
            Function<String, Boolean> differs =
                    word -> one.matcher(word).matches() != two.matcher(word).matches();
            Optional<String> found = Equivalence.difference(minimal(left), minimal(right), Limits.DEFAULT);
            int length = found.map(String::length).orElse(Integer.MAX_VALUE);
            assertTrue(found.map(differs).orElse(true), left + " and " + right);
            assertFalse(
                    WORDS.stream().anyMatch(word -> word.length() < length && differs.apply(word)),
                    left + " and " + right);
        }
    }

    @Test
    void largeAutomataAreMinimised() {
        assertEquals(65_536, minimal("(a|b)*a(a|b){15}").size());
        assertEquals(50_001, minimal("a{50000}").size());
        assertEquals(20_001, minimal("a{0,20000}").size());
    }

    @Test
    void anInterruptedConstructionStops() {
        Nfa nfa = thompson("(a|b)*abb");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> new Subsets(nfa, Limits.DEFAULT));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void eachLimitRefuses() {
        Nfa nfa = thompson("(a|b)*a(a|b){6}");
        assertThrows(TooLarge.class, () -> new Subsets(nfa, new Limits(1000, 100, 1_000_000, 0)));
        assertThrows(TooLarge.class, () -> new Subsets(nfa, new Limits(1000, 1000, 1_000, 0)));
        assertThrows(
                TooLarge.class,
                () -> Thompson.of(new Regex.Repetition(new Regex.Epsilon(), 9, 9), new Limits(5, 5, 100, 0)));
    }
}
