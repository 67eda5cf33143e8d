package pl0.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.api.RunException.Reason;

class ProgramTest {
    private static final Limits LIMITS = Limits.defaults();
    private static final String ENDLESS = "var x; begin ! 1;\nwhile x = 0 do x := x * 2 end.";

    private static Program program(String text) {
        return Pl0.compileText(text).program();
    }

    private static RunException stopped(String text, Limits limits) {
        return assertThrows(RunException.class, () -> program(text).run("", limits));
    }

    @Test
    void aRunTimeErrorIsTheSameWithAndWithoutLimits() {
        Program program = program("var x; begin ? x; ! x;\n! 1 / x end.");
        for (RunException error : List.of(
                assertThrows(RunException.class, () -> program.run("0")),
                assertThrows(RunException.class, () -> program.run("0", LIMITS)))) {
            assertEquals(Reason.ERROR, error.reason());
            assertEquals("0\n", error.output());
            assertEquals(
                    "program.pl0:2: run-time error: division by zero: 1 / 0\n  in the main program, line 2",
                    error.getMessage());
        }
    }

    @Test
    void anEndlessLoopIsStopped() {
        RunException stopped = stopped(ENDLESS, LIMITS.withSteps(1000));
        assertEquals(Reason.STEP_LIMIT, stopped.reason());
        assertEquals("1\n", stopped.output());
        assertTrue(stopped.getMessage().startsWith("program.pl0:2: run-time error: stopped after 1000 steps"));
        assertEquals(
                Reason.TIME_LIMIT,
                stopped(ENDLESS, LIMITS.withSteps(Long.MAX_VALUE).withTime(Duration.ofMillis(1)))
                        .reason());
    }

    @Test
    void outputIsCutAtTheLimit() {
        RunException stopped = stopped("while 1 = 1 do ! 12.", LIMITS.withOutputBytes(7));
        assertEquals(Reason.OUTPUT_LIMIT, stopped.reason());
        assertEquals("12\n12\n1", stopped.output());
        assertEquals("12\n", program("! 12.").run("", LIMITS.withOutputBytes(3)));
        assertEquals(
                Reason.OUTPUT_LIMIT, stopped("! 12.", LIMITS.withOutputBytes(2)).reason());
        assertEquals(
                Reason.OUTPUT_LIMIT,
                stopped("var x; begin ! 12; ? x end.", LIMITS.withOutputBytes(2))
                        .reason());
    }

    @Test
    void endlessRecursionRunsOutOfMemory() {
        RunException stopped = stopped("procedure p; begin call p; ! 1 end; call p.", LIMITS.withMemoryBytes(10_000));
        assertEquals(Reason.ERROR, stopped.reason());
        assertTrue(stopped.getMessage().contains("stack overflow"));
    }

    @Test
    void anInterruptEndsTheWaitAndIsKept() {
        Program program = program("while 1 = 1 do ! 1.");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> program.run("", LIMITS));
            assertThrows(CancellationException.class, () -> program.run(""));
            assertTrue(Thread.currentThread().isInterrupted());
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aFailingStreamIsNoRunTimeError() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Program program = program("! 1.");
        assertThrows(UncheckedIOException.class, () -> program.run(InputStream.nullInputStream(), closed));
        assertThrows(UncheckedIOException.class, () -> program.run(InputStream.nullInputStream(), closed, LIMITS));
    }

    @Test
    void threadsShareTheCompilerAndAProgram() {
        Program square = program("var x; begin ? x; ! x * x end.");
        IntStream.range(0, 40).parallel().forEach(n -> {
            assertEquals(n * n + "\n", square.run(n + "", LIMITS));
            assertEquals(n * n + "\n", square.run(program("! " + n + ".").run("")));
        });
    }

    /** The stream is called by the program's own thread and classes, and so can tell which they are. */
    @Test
    void aRunLeavesNoClassAndNoThread() throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        InputStream spy = new InputStream() {
            @Override
            public int read() {
                return -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                threads.add(Thread.currentThread());
                loaders.add(new WeakReference<>(StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .getCallerClass()
                        .getClassLoader()));
                return read();
            }
        };
        Program program = program("var x; ? x.");
        RunException kept = assertThrows(RunException.class, () -> program.run(spy, OutputStream.nullOutputStream()));

        threads.remove(0).join();
        for (int attempt = 0; attempt < 10 && loaders.get(0).get() != null; attempt++) {
            System.gc();
        }

        assertNull(loaders.get(0).get());
        // Both are still in use, so neither has held the classes.
        assertEquals(Reason.ERROR, kept.reason());
        assertEquals("", program.run("1"));
    }
}
