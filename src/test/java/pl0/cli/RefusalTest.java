package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past a limit, and files that cannot be used, get one short message. */
class RefusalTest {
    @TempDir
    Path folder;

    static List<Arguments> pastALimit() {
        return List.of(
                Arguments.of("nested-too-deeply", "! " + "(".repeat(1_000_000) + "1" + ")".repeat(1_000_000) + "."),
                Arguments.of("nested-too-deeply", "begin\n".repeat(200_000)),
                Arguments.of("nested-too-deeply", nestedProcedures(1_001)),
                Arguments.of("number-too-large", "! " + "9".repeat(1_000_000) + "."),
                Arguments.of("unclosed-comment", "(* ".repeat(200_000)));
    }

    private static String nestedProcedures(int depth) {
        return "procedure p; ".repeat(depth) + "; call p".repeat(depth) + ".";
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("pastALimit")
    void aProgramPastALimitGetsOneShortError(String code, String program) {
        Outcome outcome = Outcome.pl0WithInput(program, "check", "-");
        assertEquals(1, outcome.exitCode());
        assertEquals(
                1, outcome.err().lines().filter(line -> line.contains("error[")).count(), outcome.err());
        assertTrue(outcome.err().contains(code) && outcome.err().length() < 1_000, outcome.err());
    }

    @Test
    void proceduresMayNestAThousandDeep() {
        assertEquals(new Outcome(0, "", ""), Outcome.pl0WithInput(nestedProcedures(1_000), "check", "-"));
    }

    @Test
    void utf16WithoutAMarkIsNamedAndCanBeRead() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pl0"), "! 1.", StandardCharsets.UTF_16BE);
        Outcome.pl0("run", file).assertRefused("--encoding UTF-16BE");
        assertEquals(new Outcome(0, "1\n", ""), Outcome.pl0("run", file, "--encoding", "UTF-16BE"));
    }

    @Test
    void theSystemsReasonIsTranslated() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pl0"), "! 1.");
        Outcome.pl0("compile", file, "-d", file.resolve("out"), "--lang", "zh").assertRefused("不是目录");
    }
}
