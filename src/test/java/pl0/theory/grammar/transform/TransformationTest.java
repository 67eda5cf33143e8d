package pl0.theory.grammar.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Grammars;
import pl0.theory.grammar.Recursion;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Usefulness;
import pl0.theory.grammar.read.GrammarWriter;
import pl0.theory.grammar.transform.Transformation.Pass;

class TransformationTest {
    private static final Set<Pass> ALL = EnumSet.allOf(Pass.class);

    private static String transformed(String text, String... order) {
        return String.join(
                "\n",
                GrammarWriter.lines(Transformation.of(Grammars.read(text), ALL, List.of(order))
                        .result()));
    }

    @Test
    void theLanguageIsKeptAndNoLeftRecursionIsLeft() {
        Random random = new Random(6);
        for (int i = 0; i < Integer.getInteger("grammar.count", 400); i++) {
            Grammar grammar = Grammars.random(random);
            String text = GrammarWriter.lines(grammar).toString();
            if (Usefulness.of(grammar).unproductive().contains(grammar.start())) {
                assertThrows(CannotTransform.class, () -> Transformation.of(grammar, ALL, List.of()), text);
                continue;
            }
            Grammar result = Transformation.of(grammar, i % 2 == 0 ? ALL : Set.of(Pass.LEFT_RECURSION), List.of())
                    .result();
            assertEquals(Grammars.language(grammar, 4), Grammars.language(result, 4), text);
            assertEquals(List.of(), Recursion.left(new Sets(result)).nonterminals(), text);
            assertEquals(
                    GrammarWriter.rules(result),
                    GrammarWriter.rules(Grammars.read(String.join("\n", GrammarWriter.lines(result)))),
                    text);
        }
    }

    @Test
    void anEmptyRuleStaysWhereItDoesNoHarm() {
        assertEquals("S  -> A a | b\nA  -> b d A' | A'\nA' -> c A' | a d A' | ε", transformed("S->Aa|b\nA->Ac|Sd|ε"));
    }

    @Test
    void theOrderDecidesTheResult() {
        assertEquals(
                "S  -> a b c S' | b c S' | c S'\nS' -> a b c S' | ε",
                transformed("S->Qc|c\nQ->Rb|b\nR->Sa|a", "R", "Q", "S"));
    }

    @Test
    void prefixesAreFactoredUntilNoneIsLeft() {
        assertEquals("S   -> a S' | e\nS'  -> b S'' | ε\nS'' -> c | d", transformed("S->abc|a|abd|e"));
    }

    @Test
    void exponentialGrowthIsRefused() {
        String text = IntStream.range(0, 40)
                .mapToObj(i -> "A%d -> A%d a | A%d b | c".formatted(i, (i + 1) % 40, (i + 1) % 40))
                .collect(Collectors.joining("\n"));
        assertThrows(CannotTransform.class, () -> transformed(text));
    }
}
