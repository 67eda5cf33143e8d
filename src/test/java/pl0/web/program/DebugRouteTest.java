package pl0.web.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.web.TestServer;

/** Stepping works alike on all three machines. */
@ParameterizedClass
@ValueSource(strings = {"pcode", "stack", "quads"})
class DebugRouteTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final String COUNTING = """
            var n;
            procedure show;
            begin
              // a comment
              write(n)
            end;
            begin n := 0;
              while n < 3 do
              begin
                n := n + 1;
                call show; n := n
              end;
              while n < 5 do n := n + 1
            end.
            """;

    private final String engine;

    DebugRouteTest(String engine) {
        this.engine = engine;
    }

    private JsonObject debug(String source, Map<String, ?> more) {
        Map<String, Object> request = new HashMap<>(Map.of("source", source, "engine", engine));
        request.putAll(more);
        return SERVER.call("debug", request);
    }

    @Test
    void integersHaveNoTextBesideThem() {
        String state = debug("var n; n := 1.", Map.of("step", 1000)).toString();
        assertTrue(state.contains("{\"name\":\"n\",\"value\":1}"), state);
        assertFalse(state.contains("byType"), state);
        assertTrue(state.contains("\"failure\":null"), state);
    }

    private static int line(JsonObject state) {
        return state.getAsJsonObject("current").get("line").getAsInt();
    }

    /** The states at which "continue" stops, up to the end. */
    private List<JsonObject> hits(int line) {
        return hits(COUNTING, line);
    }

    private List<JsonObject> hits(String source, int line) {
        List<JsonObject> hits = new ArrayList<>();
        JsonObject state = debug(source, Map.of());
        while (true) {
            state = debug(
                    source, Map.of("step", state.get("step"), "move", "breakpoint", "breakpoints", List.of(line)));
            if (state.get("halted").getAsBoolean()) {
                return hits;
            }
            assertTrue(state.get("atBreakpoint").getAsBoolean());
            hits.add(state);
        }
    }

    @Test
    void aBreakpointIsHitOnceForEachVisitOfItsLine() {
        assertEquals(
                List.of("", "1\n", "1\n2\n"),
                hits(5).stream().map(state -> state.get("output").getAsString()).toList());
        assertEquals(4, hits(8).size(), "a loop's condition");
        assertEquals(3, hits(11).size(), "a line that goes on after a call");
        assertEquals(3, hits(13).size(), "a loop on one line");
    }

    @Test
    void aCallHidesNoVisitAndAddsNone() {
        String source = """
                var i;
                procedure p; i := i + 1;
                function f(n); return n;
                procedure tree(d); var k;
                begin
                  while k < d do begin k := k + 1; tree(d - 1) end
                end;
                begin call p;
                  call p;
                  i := f(i) + f(0);
                  while i < 5 do
                    call p;
                  tree(2)
                end.""";
        assertEquals(1, hits(source, 9).size(), "a call after a call");
        assertEquals(1, hits(source, 10).size(), "two calls in an expression");
        assertEquals(4, hits(source, 11).size(), "a loop that ends with a call");
        assertEquals(3 + 2 * (2 + 1), hits(source, 6).size(), "a loop on one line, in a recursion");
    }

    @Test
    void aRunTimeErrorNamesTheFile() {
        JsonObject failed = debug("var x; x := 1 / x.", Map.of("file", "作业 1.pl0", "step", 1000));
        assertTrue(failed.get("failure").toString().contains("作业 1.pl0:1:"), failed.toString());
    }

    @Test
    void aBreakpointOnACommentStopsAtTheNextLine() {
        assertEquals(hits(5), hits(4));
    }

    @Test
    void goingBackFindsTheSameStates() {
        List<JsonObject> hits = new ArrayList<>(hits(5));
        hits.add(0, debug(COUNTING, Map.of()));
        for (int i = 1; i < hits.size(); i++) {
            Map<String, ?> back = Map.of(
                    "step", hits.get(i).get("step"), "move", "breakpoint", "back", true, "breakpoints", List.of(5));
            assertEquals(hits.get(i - 1), debug(COUNTING, back));
        }
    }

    @Test
    void aStepByLinesGoesToTheNextLineAndBack() {
        JsonObject from = hits(10).get(0);
        JsonObject next = debug(COUNTING, Map.of("step", from.get("step"), "move", "line"));
        assertEquals(11, line(next));
        JsonObject back = debug(COUNTING, Map.of("step", next.get("step"), "move", "line", "back", true));
        assertEquals(from.get("step"), back.get("step"));
    }

    @Test
    void anInstructionCanBeABreakpoint() {
        JsonObject wanted = debug(COUNTING, Map.of("step", 5)).getAsJsonObject("current");
        JsonObject state = debug(COUNTING, Map.of("move", "breakpoint", "addresses", List.of(wanted.get("address"))));
        assertEquals(wanted, state.get("current"));
        assertTrue(state.getAsJsonArray("code").contains(wanted));
    }

    @Test
    void theStaticLinkIsNotTheDynamicOne() {
        String source = "var x;\nprocedure a;\n  write(x);\nprocedure b; call a;\nbegin x := 7; call b end.";
        JsonArray frames = debug(source, Map.of("move", "breakpoint", "breakpoints", List.of(3)))
                .getAsJsonArray("frames");
        JsonObject a = frames.get(0).getAsJsonObject();
        JsonObject main = frames.get(2).getAsJsonObject();
        assertEquals("a", a.get("routine").getAsString());
        assertEquals(frames.get(1).getAsJsonObject().get("address"), a.get("dynamicLink"));
        assertEquals(main.get("address"), a.get("staticLink"));
        assertEquals("[{\"name\":\"x\",\"value\":7}]", main.get("variables").toString());
    }

    @Test
    void aFailureShowsItsInstructionAndCanBeSteppedBackFrom() {
        String source = "var x;\nbegin read(x);\nwrite(1 / x) end.";
        JsonObject failed = debug(source, Map.of("input", "0", "step", 1000));
        assertTrue(failed.get("failure").toString().contains("division by zero"));
        assertEquals(3, line(failed));
        JsonObject before =
                debug(source, Map.of("input", "0", "step", failed.get("step").getAsInt() - 1));
        assertFalse(before.get("halted").getAsBoolean());
        assertEquals(failed.get("current"), before.get("current"));
    }

    @Test
    void anEndlessLoopEndsAtAStepThatIsQuickToComeBackTo() {
        String source = "while 1 = 1 do begin end.";
        JsonObject state = debug(source, Map.of("move", "breakpoint"));
        int last = state.get("step").getAsInt();
        assertTrue(last <= 1_000_000, "step " + last);
        JsonObject before = debug(source, Map.of("step", last - 1));
        assertEquals(last - 1, before.get("step").getAsInt());
        assertFalse(before.get("halted").getAsBoolean());
        assertEquals(state, debug(source, Map.of("step", last + 1, "mostSteps", last)));
        assertTrue(state.get("failure").toString().contains("endless loop"), state.toString());
    }

    @Test
    void optimizedCodeIsSteppedToItsEnd() throws IOException {
        String source = Files.readString(Path.of("samples/primes.pl0"));
        JsonObject end = debug(source, Map.of("move", "breakpoint", "options", Map.of("optimize", true)));
        assertTrue(end.get("current").isJsonNull());
        assertEquals(SERVER.call("run", Map.of("source", source)).get("output"), end.get("output"));
    }
}
