package pl0.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A run within limits has the stack that its memory limit allows, and its thread ends with it. */
class LimitedRunTest {
    private static final String DEPTH = """
            var n;
            function f(k); begin if k = 0 then return 0; return f(k - 1) mod 1000000 + 1 end;
            begin read(n); write(f(n)) end.""";

    @Test
    void recursionMayTakeAllTheMemory() {
        Program program = Pl0.compileText(DEPTH).program();
        assertEquals("400000\n", program.run("400000", Limits.defaults()));
        RunException stopped = assertThrows(RunException.class, () -> program.run("-1", Limits.defaults()));
        assertTrue(stopped.getMessage().startsWith("program.pl0:2: run-time error: stack overflow"));
    }

    @Test
    void aRoutineWithTooManyLocalsForAnyStackRecursesToo() {
        String names = IntStream.range(0, 400).mapToObj(i -> "v" + i).collect(Collectors.joining(", "));
        String text =
                "var n; procedure p; var %s; begin read(%s); if n < 2 then begin n := n + 1; call p end; ! v399 end; call p.";
        Program program = Pl0.compileText(text.formatted(names, names)).program();
        assertEquals("7\n7\n7\n", program.run("7 ".repeat(1200), Limits.defaults()));
    }

    @Test
    void anInterruptEndsASilentLoop() {
        Thread grader = Thread.currentThread();
        List<Thread> printers = new ArrayList<>();
        OutputStream interrupting = new OutputStream() {
            @Override
            public void write(int b) {
                printers.add(Thread.currentThread());
                grader.interrupt();
            }
        };
        Program program = Pl0.compileText("begin ! 1; while 1 = 1 do end.").program();
        Limits limits = Limits.defaults().withSteps(Long.MAX_VALUE);
        try {
            assertThrows(
                    CancellationException.class,
                    () -> program.run(InputStream.nullInputStream(), interrupting, limits));
            assertTrue(grader.isInterrupted());
        } finally {
            Thread.interrupted();
        }
        assertFalse(printers.get(0).isAlive());
    }
}
