package pl0.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.source.Source;

class PipelineTest {
    static Pipeline pipeline(String text) {
        return new Pipeline(new Source("a.pl0", text), Options.DEFAULT);
    }

    private static String run(String text, String className) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pipeline(text).generate(className).orElseThrow().run(InputStream.nullInputStream(), out);
        return out.toString(UTF_8);
    }

    @Test
    void aStageDoesNotRunTheLaterOnes() {
        Pipeline parsed = pipeline("x := 1.");
        assertTrue(parsed.parse().isPresent());
        assertFalse(parsed.failed());

        Pipeline lowered = pipeline("x := 1.");
        assertTrue(lowered.lower().isEmpty());
        assertEquals("undeclared-name", lowered.diagnostics().get(0).code().id());
    }

    @Test
    void aStageRunsOnce() {
        Pipeline pipeline = pipeline("var x; begin ? x; ! x + 1 * 2 end.");
        List<Function<Pipeline, Optional<?>>> stages = List.of(
                each -> Optional.of(each.tokens()),
                Pipeline::parse,
                Pipeline::parseTree,
                Pipeline::analyze,
                Pipeline::check,
                Pipeline::lower,
                Pipeline::optimize,
                each -> each.generate("A"),
                Pipeline::pcode,
                Pipeline::stackCode);
        List<?> first = stages.stream()
                .map(stage -> stage.apply(pipeline).orElseThrow())
                .toList();
        for (int i = 0; i < stages.size(); i++) {
            assertSame(
                    first.get(i), stages.get(i).apply(pipeline.optimizing(true)).orElseThrow());
        }
        Pipeline plain = pipeline.optimizing(false);
        assertSame(pipeline.lower().orElseThrow(), plain.optimize().orElseThrow());
        assertNotSame(pipeline.generate("A").orElseThrow(), plain.generate("A").orElseThrow());
    }

    @Test
    void aProgramWithErrorsStillHasAnAnalysis() {
        Pipeline pipeline = pipeline("var x; y := x.");
        assertTrue(pipeline.check().isEmpty());
        assertTrue(pipeline.analyze().orElseThrow().hasErrors());
    }

    @Test
    void aPipelineForOneResultKeepsNoTree() {
        Pipeline pipeline = Pipeline.forOneResult(new Source("a.pl0", "! 1."), Options.DEFAULT);
        assertNotSame(pipeline.parse().orElseThrow(), pipeline.parse().orElseThrow());
    }

    @Test
    void aStageHasOnlyTheMessagesUpToItself() {
        Pipeline pipeline = pipeline("var a[2]; begin read(a[0]); write('x', a[0]) end.");
        assertTrue(pipeline.stackCode().isEmpty());
        assertTrue(pipeline.failed());
        assertTrue(pipeline.pcode().isPresent());
        assertEquals(List.of(), pipeline.diagnostics());
        assertTrue(pipeline.stackCode().isEmpty());
        assertTrue(pipeline.failed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"String", "Object", "Java", "System", "Launcher", "_2Lab", "实验", "demo.Sum"})
    void anyClassNameWorks(String className) {
        assertEquals("7\n", run("! 7.", className));
    }

    @Test
    void aDeepTreeDoesNotOverflowTheStack() {
        assertEquals("1\n", run("! " + "(".repeat(1000) + "1" + ")".repeat(1000) + ".", "A"));
    }

    @Test
    void aFaultIsARunTimeError() {
        RunTimeError error = assertThrows(RunTimeError.class, () -> run("var x;\n! 1 / x.", "A"));
        assertTrue(error.getMessage().startsWith("a.pl0:2: run-time error: "), error.getMessage());
    }

    @Test
    void whatTheDeepStackThrowsReachesItsCaller() {
        assertThrows(NumberFormatException.class, () -> DeepStack.call(() -> Integer.valueOf("x")));
        assertThrows(
                OutOfMemoryError.class,
                () -> DeepStack.call(() -> {
                    throw new OutOfMemoryError();
                }));
    }
}
