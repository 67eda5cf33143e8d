package pl0.web.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.web.TestServer;

class RegexRoutesTest {
    private static final String DRAGON = "(a|b)*abb";

    /** Its DFA has 2,049 states. */
    private static final String LARGE = "(a|b)*a(a|b){10}";

    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static JsonObject result(Map<String, ?> request) {
        return SERVER.call("regex", request).getAsJsonObject("result");
    }

    private static JsonObject path(String regex, String stage, String word) {
        return SERVER.call("regex-word", Map.of("regex", regex, "stage", stage, "word", word))
                .getAsJsonObject("path");
    }

    private static JsonObject firstDiagnostic(JsonObject answer) {
        return answer.getAsJsonObject("report")
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
    }

    private static void assertJson(String expected, JsonElement actual) {
        assertEquals(JsonParser.parseString(expected), actual);
    }

    @Test
    void allAutomataAreCountedAndOneIsShown() {
        JsonObject result = result(Map.of("regex", DRAGON, "stage", "min"));
        assertJson("{enfa: 11, nfa: 6, dfa: 5, min: 4}", result.get("states"));
        JsonObject automaton = result.getAsJsonObject("automaton");
        assertTrue(automaton.getAsJsonObject("picture").get("svg").getAsString().contains("data-id=\"E\""));
        assertEquals(
                4, automaton.getAsJsonObject("table").getAsJsonArray("rows").size());
        assertTrue(automaton.get("omission").isJsonNull());
        assertTrue(result.get("rounds").toString().contains("{A, C} {B} {D} {E}"));
    }

    @Test
    void theOptionsChangeTheAutomata() {
        JsonObject plain = result(Map.of("regex", "(a+b)*"));
        assertJson("[\"'+' is read as 'one or more', not as union.\"]", plain.get("notes"));
        assertEquals(2, plain.getAsJsonObject("states").get("min").getAsInt());
        assertEquals(
                1,
                result(Map.of("regex", "(a+b)*", "plusIsOr", true))
                        .getAsJsonObject("states")
                        .get("min")
                        .getAsInt());
        JsonObject complete = result(Map.of("regex", "ab", "stage", "dfa", "complete", true));
        assertJson(
                "['States: 3.', 'The dead state ∅ is not counted.']",
                complete.getAsJsonObject("automaton").get("size"));
    }

    @Test
    void aMistakeHasItsPlaceAndItsHelp() {
        JsonObject answer = SERVER.call("regex", Map.of("regex", "😀(a)\\1", "lang", "zh"));
        assertTrue(answer.get("result").isJsonNull());
        assertJson("{start: 5, end: 7}", firstDiagnostic(answer).get("span"));
        assertEquals("有穷自动机无法记住分组匹配到的文本", firstDiagnostic(answer).get("help").getAsString());
    }

    @Test
    void aStepHasTheEdgesOfItsCharacterAndOfTheClosure() {
        assertJson("""
                [{states: ['0', '1', '3'], edges: [{from: '0', to: '1'}, {from: '0', to: '3'}], column: null},
                 {states: ['1', '2', '3'], column: 3,
                  edges: [{from: '1', to: '2'}, {from: '2', to: '1'}, {from: '2', to: '3'}]}]""", path("a*", "enfa", "a").get("steps"));
    }

    @Test
    void aPathEndsWhereNoEdgeFits() {
        JsonObject path = path(DRAGON, "min", "a bb");
        assertFalse(path.get("accepted").getAsBoolean());
        assertJson("['a', '␣', 'b', 'b']", path.get("characters"));
        JsonArray steps = path.getAsJsonArray("steps");
        assertEquals(3, steps.size());
        assertJson("{states: [], edges: [], column: null}", steps.get(2));
    }

    @Test
    void aWordTooLongToFollowHasAVerdict() {
        JsonObject path = path(DRAGON, "enfa", "ab".repeat(90_000) + "b");
        assertEquals("Accepted.", path.get("verdict").getAsString());
        assertJson("[]", path.get("steps"));
    }

    @Test
    void aLargeAutomatonHasItsCountsItsFirstRowsAndAVerdict() {
        JsonObject result = result(Map.of("regex", LARGE, "stage", "min"));
        JsonObject automaton = result.getAsJsonObject("automaton");
        assertEquals(2048, result.getAsJsonObject("states").get("min").getAsInt());
        assertTrue(automaton.get("picture").isJsonNull());
        assertEquals(
                1000, automaton.getAsJsonObject("table").getAsJsonArray("rows").size());
        assertEquals(
                "Only the first 1000 of 2048 states are listed.",
                automaton.get("omission").getAsString());
        assertTrue(path(LARGE, "min", "a".repeat(11)).get("accepted").getAsBoolean());
    }

    @Test
    void aSavedTableHasEveryRow() {
        Map<String, ?> export = Map.of("view", 0, "format", "csv");
        JsonObject file = SERVER.call("regex", Map.of("regex", LARGE, "stage", "min", "export", export));
        assertEquals(1 + 2048, file.get("text").getAsString().lines().count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a|b)*a(a|b){25}", "((a{999}){999}){999}", "(a?){20000}"})
    void aHopelessAutomatonGetsAMessage(String regex) {
        assertEquals(
                "too-large",
                firstDiagnostic(SERVER.call("regex", Map.of("regex", regex)))
                        .get("code")
                        .getAsString());
    }

    @Test
    void withoutADfaTheNfaGivesEachKindOfVerdict() {
        String regex = "(a|b)*a(a|b){17}";
        assertEquals(
                "Accepted.", path(regex, "min", "a".repeat(18)).get("verdict").getAsString());
        assertEquals(
                "Rejected: the word ends in no accepting state.",
                path(regex, "nfa", "ε").get("verdict").getAsString());
        assertTrue(path(regex, "enfa", "abca").get("verdict").getAsString().contains("after character 3"));
    }

    @Test
    void twoRegexesAreCompared() {
        JsonObject equal = SERVER.call("regex-compare", Map.of("regex", "(a*b*)*", "other", "(a|b)*"));
        assertJson("{verdict: 'The two regexes match the same words.', difference: null}", equal.get("result"));
        JsonObject unequal = SERVER.call("regex-compare", Map.of("regex", "a*", "other", "a{0,2}"));
        assertEquals("aaa", unequal.getAsJsonObject("result").get("difference").getAsString());
        JsonObject wrong = SERVER.call("regex-compare", Map.of("regex", "a", "other", "(a"));
        assertEquals("unclosed-opener", firstDiagnostic(wrong).get("code").getAsString());
    }
}
