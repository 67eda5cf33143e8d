package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code pl0 run} with {@code --engine}, {@code --trace} and {@code --max-steps}. */
class RunEngineTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quads", "pcode", "stack"})
    void aRunTimeErrorIsThatOfTheJvm(String engine) throws IOException {
        Path program = file("a.pl0", "var x;\nprocedure p;\nwrite(1, 2 / x);\nbegin read(x);\ncall p end.");
        for (String language : List.of("en", "zh")) {
            Outcome expected = Outcome.pl0WithInput("0", "run", "--lang", language, program);
            assertEquals(3, expected.exitCode());
            assertEquals(expected, Outcome.pl0WithInput("0", "run", "--lang", language, "--engine", engine, program));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"quads", "pcode", "stack"})
    void anEndlessLoopIsStopped(String engine) throws IOException {
        Path program = file("a.pl0", "begin write(1);\nwhile 0 = 0 do end.");
        Outcome outcome = Outcome.pl0("run", "--engine", engine, "--max-steps", 1000, program);
        assertEquals(3, outcome.exitCode());
        assertEquals("1\n", outcome.out());
        assertTrue(outcome.err().startsWith("a.pl0:2: run-time error: stopped after 1000 steps"), outcome.err());
    }

    @Test
    void theLastStepMayBeTheLastAllowed() throws IOException {
        Path program = file("a.pl0", "write(1).");
        assertEquals(new Outcome(0, "1\n", ""), Outcome.pl0("run", "--max-steps", 6, program));
        assertEquals(3, Outcome.pl0("run", "--max-steps", 5, program).exitCode());
    }

    @ParameterizedTest
    @ValueSource(strings = {"quads", "pcode", "stack"})
    void theTraceOfADeepStackHasShortLines(String engine) throws IOException {
        Path program = file("a.pl0", "procedure p; call p; call p.");
        Outcome outcome = Outcome.pl0("run", "--engine", engine, "--trace", "--max-steps", 500, program);
        assertEquals("", outcome.out());
        assertTrue(outcome.err().contains(" more) [p@"), outcome.err());
        assertTrue(outcome.err().lines().allMatch(line -> line.length() < 300), outcome.err());
    }

    @Test
    void flagsThatCannotBeObeyedAreRefused() throws IOException {
        Path program = file("a.pl0", "write(1).");
        Outcome.pl0("run", "--engine", "jvm", "--trace", program).assertRefused("--trace needs an interpreter");
        Outcome.pl0("run", "--max-steps", -1, program).assertRefused("--max-steps");
        Outcome.pl0("run", "--max-steps", "many", program).assertRefused("--max-steps");
        Outcome.pl0("run", "--engine", "stack", file("a.pcode", "opr 0 0")).assertRefused("--engine pcode");
    }

    @Test
    void theManualsTraceIsTrue() throws IOException {
        List<String> blocks = Pattern.compile("```(?:pl0|trace)\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", "machines.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertEquals(new Outcome(0, "6\n", blocks.get(1)), Outcome.pl0("run", "--trace", file("a.pl0", blocks.get(0))));
    }
}
