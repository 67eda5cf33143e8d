package pl0.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A limited run takes about the memory that it counts, and ends with a report even where the heap has less. */
class SmallHeapTest {
    private static final long LIMIT = 24 << 20;

    private static String ten(String pattern) {
        return IntStream.range(0, 10)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(joining(","));
    }

    /** Runs in a JVM whose heap is twice the limit. */
    public static void main(String[] arguments) {
        String arrays = "procedure p; var " + ten("a#[1]") + "; call p; call p.";
        report(arrays, LIMIT);
        report("var g; procedure p(var " + ten("r#") + "); var x; p(" + ten("x") + "); p(" + ten("g") + ").", LIMIT);
        report(arrays, Long.MAX_VALUE);
    }

    private static void report(String text, long bytes) {
        try {
            Pl0.compileText(text).program().run("", Limits.defaults().withMemoryBytes(bytes));
        } catch (RunException stopped) {
            System.out.println(String.valueOf(stopped.getMessage()).contains("out of memory") ? "heap" : "limit");
        }
    }

    @Test
    void smallArraysAndReferencesReachTheLimitBeforeTheEndOfTheHeap() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process run = new ProcessBuilder(
                        java,
                        "-Xmx48m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        classes,
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertEquals(List.of("limit", "limit", "heap"), printed.lines().toList());
    }

    @Test
    void smallArraysStartAtZeroAndOutliveTheCallsAboveThem() {
        String text = """
                procedure add(var x); begin x := x + 1; while x < 0 do x := 0 end;
                function f(n); var a[100], b[3];
                begin
                  add(a[99]); b[0] := b[0] + n;
                  if n = 0 then return 0;
                  return f(n - 1) + a[99] + b[0]
                end;
                write(f(200) + f(200)).""";
        assertEquals("40600\n", Pl0.compileText(text).program().run("", Limits.defaults()));
    }
}
