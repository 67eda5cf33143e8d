package pl0.web.program;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.cli.Outcome;
import pl0.view.program.Stage;
import pl0.view.program.Style;
import pl0.web.TestServer;

/** The page's answers are those of the command line. */
class ProgramRoutesTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static List<JsonObject> list(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }

    private static JsonObject pane(String source, Map<String, ?> pane) {
        return list(SERVER.call("refresh", Map.of("source", source, "panes", List.of(pane))), "panes")
                .get(0);
    }

    @Test
    void theMenuHasEverySampleAndEachRunsOnItsInput() throws IOException {
        List<JsonObject> samples = list(SERVER.call("samples", Map.of()), "samples");
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".pl0"))
                            .collect(toSet()),
                    samples.stream().map(each -> text(each, "name") + ".pl0").collect(toSet()));
        }
        for (JsonObject sample : samples) {
            String input = text(sample, "input");
            assertFalse(text(sample, "source").contains("// output"));
            JsonObject run = SERVER.call("run", Map.of("source", text(sample, "source"), "input", input));
            assertTrue(run.get("failure").isJsonNull(), run.toString());
            Outcome command = Outcome.pl0WithInput(input, "run", "samples/" + text(sample, "name") + ".pl0");
            assertEquals(command.out(), text(run, "output"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyStageSavesAsTheCommandLinePrintsIt(Stage stage) throws IOException {
        String source = Files.readString(Path.of("samples/primes.pl0"));
        for (Style style : stage.styles()) {
            Map<String, ?> pane = Map.of("stage", stage.word(), "style", style.word(), "optimize", true);
            JsonElement id = pane(source, pane).getAsJsonObject("view").get("id");
            Map<String, ?> export = Map.of("view", id, "format", "markdown");
            JsonObject file =
                    SERVER.call("refresh", Map.of("source", source, "panes", List.of(pane), "export", export));
            Outcome command = Outcome.pl0WithInput(
                    source, "show", stage.word(), "-", "-O1", "--style", style.word(), "--format", "markdown");
            assertEquals(command.out().replace("Stdin", "Program"), text(file, "text"));
        }
    }

    @Test
    void anErrorHasItsPlaceAndHelpAndLeavesTheTokens() {
        List<?> panes = List.of(Map.of("stage", "tokens"), Map.of("stage", "quads"));
        JsonObject answer = SERVER.call(
                "refresh", Map.of("source", "var count;\nbegin cuont := 1 end.", "panes", panes, "lang", "zh"));
        assertFalse(answer.get("ok").getAsBoolean());
        JsonObject error = list(answer, "diagnostics").get(0);
        assertEquals("undeclared-name", text(error, "code"));
        assertEquals("error", text(error, "severity"));
        assertEquals("{\"start\":17,\"end\":22}", error.get("span").toString());
        assertTrue(text(error, "help").matches(".*\\p{IsHan}.*count.*"), error.toString());
        assertEquals("table", text(list(answer, "panes").get(0).getAsJsonObject("view"), "kind"));
        assertTrue(text(list(answer, "panes").get(1), "message").contains("错误"));
    }

    @Test
    void aPaneSaysWhatRoutinesThereAre() {
        String source = "procedure p; write(1); call p.";
        assertEquals(
                "[\"main\",\"p\"]",
                SERVER.call("refresh", Map.of("source", source)).get("routines").toString());
        assertTrue(text(pane(source, Map.of("stage", "cfg", "routine", "q")), "message")
                .contains("main, p"));
    }

    @Test
    void theDeepestProgramIsShown() {
        String source = "write(" + "(".repeat(9_000) + "1" + ")".repeat(9_000) + ").";
        assertTrue(pane(source, Map.of("stage", "tree")).getAsJsonObject("view").has("undrawn"));
    }

    @Test
    void optionsReachTheCompiler() {
        String source = "var x; begin read(x); write(x + 1) end.";
        Map<Map<String, ?>, String> outputs =
                Map.of(Map.of(), "", Map.of("int", 64), "2147483648\n", Map.of("overflow", "wrap"), "-2147483648\n");
        outputs.forEach((options, output) -> assertEquals(
                output,
                text(
                        SERVER.call("run", Map.of("source", source, "input", "2147483647", "options", options)),
                        "output")));
        Map<String, ?> classic = Map.of("source", "var a[3]; a[0] := 1.", "options", Map.of("std", "classic"));
        assertFalse(SERVER.call("run", classic).get("ok").getAsBoolean());
    }

    private static JsonObject failure(String engine, String source) {
        JsonObject answer = SERVER.call("run", Map.of("source", source, "engine", engine));
        assertTrue(answer.get("ok").getAsBoolean(), answer.toString());
        assertTrue(text(answer, "output").length() <= 200_000);
        return answer.getAsJsonObject("failure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quads", "pcode", "stack"})
    void aRunawayGetsAMessage(String engine) {
        JsonObject loop = failure(engine, "var x;\nwhile 1 = 1 do x := 1.");
        assertTrue(text(loop, "message").contains("endless loop"), loop.toString());
        assertEquals(2, loop.get("line").getAsInt());
        assertEquals("output_limit", text(failure(engine, "while 1 = 1 do write(1234567)."), "reason"));
        assertTrue(
                text(failure(engine, "procedure p; call p; call p."), "message").contains("stack overflow"));
        assertTrue(text(failure(engine, "var x; read(x)."), "message").contains("input has ended"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quads", "pcode"})
    void aHugeArrayIsNotMade(String engine) {
        assertTrue(text(failure(engine, "var a[100000000]; begin a[1] := 1; write(a[1]) end."), "message")
                .contains("out of memory"));
    }
}
