package pl0.web.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pl0.web.TestServer;

class LexRoutesTest {
    private static final String RULES = """
            %skip S = \\s
            N = a
              | b
            N = c
            """;

    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static List<String> each(String key, JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> element.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    private static List<String> codes(JsonObject reported) {
        return each("code", reported.getAsJsonObject("report").get("diagnostics"));
    }

    @Test
    void aTokenKnowsItsRuleEvenIfTwoShareAName() {
        JsonObject result =
                SERVER.call("lex", Map.of("rules", RULES, "text", "c b@")).getAsJsonObject("result");
        assertEquals(
                JsonParser.parseString("[{start: 0, end: 12}, {start: 13, end: 24}, {start: 25, end: 30}]"),
                result.get("rules"));
        assertEquals(List.of("2", "1", "-1"), each("rule", result.get("tokens")));
        assertEquals(List.of("0", "2", "3"), each("start", result.get("tokens")));
        assertEquals(JsonParser.parseString("[{start: 1, end: 2, rule: 0}]"), result.get("skipped"));
    }

    @Test
    void theRulesAndTheTextHaveTheirOwnDiagnostics() {
        JsonObject answer = SERVER.call("lex", Map.of("rules", RULES + "LATE = a", "text", "a@"));
        assertEquals(List.of("never-wins"), codes(answer));
        assertEquals(List.of("illegal-character"), codes(answer.getAsJsonObject("result")));
    }

    @Test
    void wrongOrHopelessRulesGiveNoResult() {
        JsonObject wrong = SERVER.call("lex", Map.of("rules", "A = (a", "text", "a"));
        assertEquals(List.of("unclosed-opener"), codes(wrong));
        assertTrue(wrong.get("result").isJsonNull());
        assertEquals(
                List.of("too-large"), codes(SERVER.call("lex", Map.of("rules", "A = (a|b)*a(a|b){25}", "text", ""))));
    }

    @Test
    void bundledRulesGiveTokensInAStyle() {
        String rules =
                SERVER.call("lex-rules", Map.of("name", "c")).get("rules").getAsString();
        JsonObject result = SERVER.call("lex", Map.of("rules", rules, "text", "int x;", "style", "table"))
                .getAsJsonObject("result");
        assertEquals(
                List.of("int\t<INT,_>", "x\t<IDN,x>", ";\t<SE,_>"),
                each("text", result.getAsJsonObject("view").get("lines")));
    }

    @Test
    void onlyBundledRulesCanBeNamed() {
        assertEquals(400, SERVER.post("lex-rules", "{\"name\": \"pom.xml\"}").statusCode());
    }

    @Test
    void theAutomatonSaysWhichRuleEachStateAccepts() {
        JsonObject result = SERVER.call("lex-dfa", Map.of("rules", RULES)).getAsJsonObject("result");
        assertEquals(JsonParser.parseString("[-1, 0, 1, 2]"), result.get("accepts"));
        assertTrue(
                result.getAsJsonObject("automaton").getAsJsonObject("picture").has("svg"));
    }
}
