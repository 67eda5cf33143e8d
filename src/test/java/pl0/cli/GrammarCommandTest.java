package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;
import static pl0.cli.Outcome.pl0WithInput;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.render.Format;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Grammars;
import pl0.theory.grammar.lr.Limits;
import pl0.view.grammar.CheckView;

class GrammarCommandTest {
    private static final String DANGLING_ELSE = "S -> i S S' | a\nS' -> e S | ε";

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pl0", "c-subset"})
    void aCopyOfABundledGrammarIsLl1(String name) {
        Outcome outcome = pl0WithInput(pl0("grammar", "source", name).out(), "grammar", "ll1", "-", "--format", "json");
        assertTrue(json(outcome.out()).get("ll1").getAsBoolean());
        assertEquals("", outcome.err());
    }

    @Test
    void checkNamesTheChainOfALeftRecursion() {
        String out = pl0WithInput("A -> N B x | a\nB -> A y\nN -> ε\nU -> u U", "grammar", "check", "-")
                .out();
        assertTrue(out.contains("A is left-recursive once nullable symbols vanish: A -> N B x,  B -> A y"), out);
        assertTrue(out.contains("derive no string of terminals: U"), out);
    }

    @Test
    void checkAnswersTheRestWhenLr1IsTooLarge() {
        Grammar grammar = Grammars.read("S -> L = R | R\nL -> * R | i\nR -> L");
        JsonObject json = json(
                Format.JSON.render(CheckView.of(grammar, List.of(), new Limits(10, 1000, 1000, 1000), Language.EN)));
        assertFalse(json.get("slr1").getAsBoolean());
        assertTrue(json.get("lr1").getAsBoolean());
        assertTrue(json.get("lr1_states").isJsonNull());
    }

    @Test
    void aSettledConflictIsStillShown() {
        JsonObject json =
                json(pl0WithInput(DANGLING_ELSE, "grammar", "ll1", "-", "--prefer", "shift", "--format", "json")
                        .out());
        assertEquals(
                JsonParser.parseString("[{nonterminal: \"S'\", terminal: e, rules: [3, 4], taken: 3, prefix: [i, a]}]"),
                json.get("conflicts"));
    }

    @ParameterizedTest
    @CsvSource({
        "FOLLOW(S), e, true",
        "FOLLOW(S), a, false",
        "first(S), x, false",
        "FIRST(S’), ε, true",
        "FOLLOW(S), $, true"
    })
    void whyAnswersYesAndNo(String set, String terminal, boolean holds) {
        Outcome outcome =
                pl0WithInput(DANGLING_ELSE, "grammar", "sets", "--why", set, terminal, "-", "--format", "json");
        assertEquals(holds, json(outcome.out()).get("holds").getAsBoolean());
    }

    @Test
    void theOutputOfTransformIsReadBack() {
        String file = pl0WithInput("<a sum> ::= <a sum> '|' x | x", "grammar", "transform", "-", "--lang", "zh")
                .out();
        assertTrue(
                pl0WithInput(file, "grammar", "transform", "-").out().startsWith("// There is nothing to change."),
                file);
    }

    @Test
    void aChoiceIsSaidWithItsFlag() {
        assertTrue(pl0WithInput("S -> a S | #", "grammar", "sets", "-").err().contains("--epsilon"));
    }

    @Test
    void mistakesGetTheirExitCodes() {
        Outcome outcome = pl0WithInput("S -> a\nb", "grammar", "check", "-");
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().startsWith("<stdin>:2:1: error[missing-arrow]"), outcome.err());
        pl0("grammar", "check", "pascal").assertRefused("the bundled grammars are");
        pl0("grammar", "sets", "pl0", "--why", "FOLLOW(X)", "a").assertRefused("no nonterminal 'X'");
        pl0("grammar", "sets", "pl0", "--why", "FOLLOW(term)").assertRefused("--why takes");
    }
}
