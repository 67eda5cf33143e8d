package pl0.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import pl0.ir.Quads;

class ClassGeneratorTest {
    private static final String SUM = """
            var n;
            function sum(k);
              if k > 0 then return k + sum(k - 1);
            begin write('n?'); read(n); write(sum(n)) end.
            """;

    private static Loaded load(String text) {
        return new Loaded(Quads.of(text));
    }

    @Test
    void classesAreForJava8AndTheSameOnEveryBuild() {
        Map<String, byte[]> again = load(SUM).classes();
        load(SUM).classes().forEach((name, bytes) -> {
            assertArrayEquals(bytes, again.get(name), name);
            assertEquals(52, new ClassReader(bytes).readShort(6), name);
            assertTrue(ClassGenerator.wrote(bytes), name);
            String text = new String(bytes, ISO_8859_1);
            for (String absent : List.of("BootstrapMethods", "NestHost", "NestMembers", "pl0/")) {
                assertFalse(text.contains(absent), name + " holds " + absent);
            }
        });
        for (String attribute : List.of("SourceFile", "LineNumberTable", "LocalVariableTable")) {
            assertTrue(new String(again.get("Prog"), ISO_8859_1).contains(attribute), attribute);
        }
    }

    @Test
    void otherFilesAreNotTakenForOurs() throws Exception {
        try (InputStream in = Object.class.getResourceAsStream("Object.class")) {
            assertFalse(ClassGenerator.wrote(in.readAllBytes()));
        }
        assertFalse(ClassGenerator.wrote("no class".getBytes(UTF_8)));
    }

    @Test
    void aRoutineThatCapturesNothingHasNoFrame() {
        assertEquals(
                List.of("Prog$Frame0"),
                load(SUM).classes().keySet().stream()
                        .filter(name -> name.contains("Frame"))
                        .toList());
    }

    @Test
    void runsInSeveralThreadsAtOnce() {
        Loaded program = load(SUM);
        IntStream.range(0, 40)
                .parallel()
                .forEach(n -> assertEquals("n?\n" + n * (n + 1) / 2 + "\n", program.run("" + n)));
    }

    @Test
    void aPromptShowsBeforeTheRead() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> seen = new ArrayList<>();
        InputStream keyboard = new InputStream() {
            @Override
            public int read() {
                seen.add(out.toString(UTF_8));
                return -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        };
        load(SUM).run(keyboard, out);
        assertEquals(List.of("n?\n"), seen);
    }

    @Test
    void aFaultNamesTheValuesAndTheCalls() {
        assertEquals("""
                1
                prog.pl0:2: run-time error: division by zero: 7 / 0
                  in share, line 2
                  called from p, line 4
                  called from the main program, line 5""", load("""
                function share(a, b);
                  return a / b;
                procedure p;
                  write(share(7, 0));
                begin write(1); p end.""").run(""));
    }

    @Test
    void recursionGoesDeepAndEndlessRecursionIsAFault() {
        Loaded program = load("""
                var n;
                function depth(k);
                  if k # 0 then return 1 + depth(k - 1);
                begin read(n); write(depth(n)) end.""");
        assertEquals("100000\n", program.run("100000"));
        String report = program.run("-1");
        assertTrue(report.startsWith("prog.pl0:3: run-time error: stack overflow"), report);
        assertTrue(report.endsWith("\n  called from depth, line 3\n  ... and more calls"), report);
    }

    @Test
    void anArrayTooLargeForMemoryIsAFault() {
        String report = load("var a[100000, 100000];\na[1, 1] := 1.").run("");
        assertTrue(report.startsWith("prog.pl0:1: run-time error: out of memory"), report);
        assertTrue(report.contains("'a' of 10000000000 elements"), report);
    }

    @Test
    void linesPastAClassFilesLimitAreStillRight() {
        String report = load("var x;" + "\n".repeat(70_000) + "x := 1 / x.").run("");
        assertTrue(report.startsWith("prog.pl0:70001: "), report);
    }
}
