package pl0.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.api.CompileOptions.Language;
import pl0.api.CompileOptions.Overflow;
import pl0.api.CompileOptions.Standard;
import pl0.cli.Outcome;

class Pl0Test {
    private static final CompileOptions DEFAULTS = CompileOptions.defaults();
    private static final String MISSPELT = "var count;\nbegin\n  count := 1; cuont := 2; write(count)\nend.";

    @TempDir
    Path folder;

    @Test
    void aDiagnosticHasItsPartsAndTheCommandLinesText() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pl0"), MISSPELT);
        Compilation compilation = Pl0.compileFile(file);
        Diagnostic error = compilation.diagnostics().get(0);

        assertFalse(compilation.succeeded());
        assertEquals("undeclared-name", error.code());
        assertEquals(Diagnostic.Severity.ERROR, error.severity());
        assertEquals(file.toString(), error.file());
        assertEquals(List.of(3, 15, 3, 20), List.of(error.line(), error.column(), error.endLine(), error.endColumn()));
        assertEquals(Optional.of("did you mean 'count'?"), error.help());
        assertEquals(file + ":3:15: error[undeclared-name]: " + error.message(), error.toString());
        assertEquals(Outcome.pl0("check", file).err(), compilation.report());
        assertTrue(assertThrows(IllegalStateException.class, compilation::program)
                .getMessage()
                .contains(error.text()));
    }

    @Test
    void theClassesAreTheCommandLinesAndCannotBeChanged() throws IOException {
        Path file = Files.writeString(folder.resolve("my-sum.pl0"), "var x; begin ? x; ! x + 2 * 3 end.");
        Outcome.pl0("compile", file, "--package", "demo", "-d", folder);
        Program program = Pl0.compileFile(file, DEFAULTS.withPackage("demo")).program();

        program.classFiles().get("demo.MySum")[0] = 0;

        assertEquals("demo.MySum", program.className());
        assertArrayEquals(
                Files.readAllBytes(folder.resolve("demo/MySum.class")),
                program.classFiles().get("demo.MySum"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK", "UTF-16"})
    void aFileIsDecodedAsOnTheCommandLine(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("a.pl0"), "writeln('你好，世界').\r\n", Charset.forName(encoding));
        assertEquals("你好，世界\n", Pl0.compileFile(file).program().run(""));
    }

    @Test
    void anEncodingCanBeNamed() throws IOException {
        Charset big5 = Charset.forName("Big5");
        Path file = Files.writeString(folder.resolve("a.pl0"), "writeln('總和').", big5);
        assertEquals(
                "總和\n",
                Pl0.compileFile(file, DEFAULTS.withEncoding(big5)).program().run(""));
    }

    @Test
    void aBinaryFileIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("a.pl0"), new byte[] {1, 0, 0, 2, 3, 4, 5, 6, 7, 'x'});
        IOException refusal = assertThrows(IOException.class, () -> Pl0.compileFile(file));
        assertEquals(file + ": it is a binary file, not text", refusal.getMessage());
    }

    @Test
    void eachOptionHasItsEffectAndLeavesTheOriginalAlone() {
        String next = "\uFEFFvar x; begin ? x; ! x + 1 end.";
        assertEquals("2147483648\n", run(next, DEFAULTS.withIntegerBits(64)));
        assertEquals(
                "-2147483648\n", run(next, DEFAULTS.withOverflow(Overflow.WRAP).withOptimizer(false)));
        assertTrue(assertThrows(RunException.class, () -> run(next, DEFAULTS.withLanguage(Language.ZH)))
                .getMessage()
                .contains("整数溢出"));
        assertEquals(
                "Main",
                Pl0.compileText(next, DEFAULTS.withClassName("Main")).program().className());

        String sloppy = "var x; begin X := 1; ! x end";
        assertEquals("1\n", run(sloppy, DEFAULTS));
        assertFalse(Pl0.compileText(sloppy, DEFAULTS.withCaseSensitive(true)).succeeded());
        Compilation strict = Pl0.compileText(sloppy, DEFAULTS.withWarningsAsErrors(true));
        assertFalse(strict.succeeded());
        assertEquals(Diagnostic.Severity.ERROR, strict.diagnostics().get(0).severity());
    }

    private static String run(String text, CompileOptions options) {
        return Pl0.compileText(text, options).program().run("2147483647");
    }

    @ParameterizedTest
    @EnumSource(Standard.class)
    void onlyTheExtendedLevelHasElse(Standard standard) {
        Compilation compilation =
                Pl0.compileText("if 1 = 1 then write(1) else write(2).", DEFAULTS.withStandard(standard));
        assertEquals(standard == Standard.EXTENDED, compilation.succeeded());
    }

    @Test
    void wrongOptionsAreRefusedAtOnce() {
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withIntegerBits(8));
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withPackage("java.lab"));
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withClassName("a.B"));
        assertThrows(IllegalArgumentException.class, () -> Limits.defaults().withSteps(-1));
    }

    @Test
    void diagnosticsPastTheLimitAreCounted() {
        StringBuilder text = new StringBuilder("begin\n");
        for (int i = 0; i < 130; i++) {
            text.append("write(name").append(i).append(");\n");
        }
        Compilation compilation = Pl0.compileText(text + "end.");
        assertEquals(100, compilation.diagnostics().size());
        assertEquals(30, compilation.omittedDiagnostics());
    }
}
