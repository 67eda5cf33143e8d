package pl0.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.api.CompileOptions;
import pl0.api.Pl0;
import pl0.cli.Main;
import pl0.cli.common.Environment;

/** Each test puts a pl0.course above a program, and uses pl0 as a student would. */
class CourseTest {
    private static final List<String> ENGINES =
            List.of("-O0", "-O1", "--engine quads", "--engine quads -O0", "--engine pcode", "--engine stack");

    @TempDir
    Path folder;

    private record Result(int exit, String out, String err) {}

    private Path save(String course, String program) throws IOException {
        Files.writeString(folder.resolve("pl0.course"), course);
        return Files.writeString(Files.createDirectories(folder.resolve("lab")).resolve("p.pl0"), program);
    }

    private Result pl0(String command, String course, String program, String input) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.add(save(course, program).toString());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Environment(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, Map.of(), false), arguments);
        return new Result(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    private void prints(String expected, List<String> engines, String course, String program, String input)
            throws IOException {
        for (String engine : engines) {
            Result result = pl0("run " + engine, course, program, input);
            assertEquals(expected, result.out(), engine + result.err());
            assertEquals(0, result.exit(), engine + result.err());
        }
    }

    private void fails(int exit, String message, String command, String course, String program) throws IOException {
        Result result = pl0(command, course, program, "");
        assertEquals(exit, result.exit(), result.err());
        assertTrue(result.err().contains(message), result.err());
    }

    @Test
    void itemsAndLineEndsHoldOnEveryEngine() throws IOException {
        prints(
                "{  1}{-20};{  3};",
                ENGINES,
                "write-item = \"{{{value:3}}\" # a\r\nwrite-end=;",
                "begin write(1, -20); write(3) end.",
                "");
        prints("1 2|3|", ENGINES, "write-end = |", "begin write(1, 2); write(3) end.", "");
        prints("AB  |TRUE|1.5 |\n", ENGINES.subList(0, 5), "write-item = {VALUE:-4}|", "write('ab', 1 < 2, 1.5).", "");
    }

    @Test
    void integersMayBeCharacters() throws IOException {
        String echo = "var c; begin read c; while c >= 0 do begin write c; read c end end.";
        prints("a 龙\n", ENGINES, "extends = ucf-2023-char", echo, "a 龙\n");
        for (String engine : ENGINES) {
            fails(
                    3,
                    "p.pl0:2: run-time error: no character",
                    "run " + engine,
                    "io = characters",
                    "begin write(65);\nwrite(-1) end.");
        }
    }

    @Test
    void sixteenBitsWrapOrFail() throws IOException {
        String program = "var a; begin read(a); a := a + 1; write(a, -a, a / (0 - 1), a - 1, 300 * 300) end.";
        prints("-32768 -32768 -32768 32767 24464\n", ENGINES, "int = 16\noverflow = wrap", program, "32767");
        for (String engine : ENGINES) {
            fails(3, "200 * 200 does not fit in 16 bits", "run " + engine, "int = 16", "write(200 * 200).");
        }
        prints("40000\n", List.of("--int 32"), "int = 16", "write(200 * 200).", "");
    }

    @Test
    void addressesAreNotHeldToSixteenBits() throws IOException {
        String deep =
                "var n; procedure p; var k; procedure q; k := n; begin call q; n := n + 1; if n < 20000 then call p end; begin call p; write(n) end.";
        prints("20000\n", ENGINES, "int = 16", deep, "");
        String arrays = "var a[30000], b[100, 300]; begin b[99, 299] := 7; a[29999] := 1; write(b[99, 299]) end.";
        prints("7\n", ENGINES.subList(0, 5), "int = 16", arrays, "");
        fails(1, "array-beyond-16-bits", "check", "int = 16", "var a[200, 200]; a[0, 0] := 1.");
    }

    @Test
    void escapesAreReadAsInC() throws IOException {
        prints(
                "a\t\"\\'\n",
                List.of("-Werror"),
                "escapes = on\nwrite-end = \"\"",
                "write(\"a\\t\\\"\\\\\", '\\'', '\\n').",
                "");
        fails(1, "no escape '\\q'", "check", "escapes = on", "write('a\\q').");
    }

    @Test
    void aWordIsAKeywordExactlyIfItIsListed() throws IOException {
        String course =
                "tokens = 7 ident number int out becomes semicolon period begin end skip eof:last\ntoken-line = {number}/{NAME}/{text}\ntoken-separator = \", \"";
        prints("4\n", List.of("-O1"), course, "int while; begin while := 4; skip; out while end.", "");
        fails(1, "no token '+'", "check", course, "out 1 + 2.");
        fails(1, "'skip' is reserved", "check", course, "int skip; out 1.");
        assertEquals(
                "10/OUTSYM/out, 8/NUMBERSYM/7, 13/PERIODSYM/., 17/LAST/\n",
                pl0("show tokens", course, "out 007 .", "").out());
    }

    @Test
    void aMistakeIsLocated() throws IOException {
        fails(2, "pl0.course:2:1", "check", "int = 16\nint = 32", "write(1).");
        fails(2, "did you mean 'escapes'", "check", "escpes = on", "write(1).");
        fails(2, "did you mean 'value'", "check", "write-item = {valeu}", "write(1).");
        fails(2, "both have the number 1", "check", "opr = 0 add sub 1 mul", "write(1).");
        fails(2, "plain quotes", "check", "write-end = \\n", "write(1).");
    }

    @Test
    void theApiUsesTheNearestCourseUnlessOneIsChosen() throws IOException {
        Path file = save("write-item = <{value}>", "write(1, 2).");
        assertEquals("<1><2>\n", Pl0.compileFile(file).program().run(""));
        assertEquals(
                folder.resolve("pl0.course").toString(), Pl0.compileFile(file).course());
        assertEquals(
                "1 2\n",
                Pl0.compileFile(file, CompileOptions.defaults().withCourse("none"))
                        .program()
                        .run(""));
    }
}
