package pl0.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.engine.Machine;
import pl0.engine.Snapshot;
import pl0.engine.Snapshot.Frame;
import pl0.engine.Snapshot.Scalar;
import pl0.ir.interpret.Interpreter;
import pl0.jvm.Loaded;
import pl0.runtime.Fault;
import pl0.source.Language;

/** Limits, stepping and snapshots. What programs compute is tested by comparing the engines on random programs. */
class InterpreterTest {
    private static Machine machine(String text, long memory) {
        return new Interpreter(
                Quads.of(text), InputStream.nullInputStream(), OutputStream.nullOutputStream(), Language.EN, memory);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "procedure p;\np;\nbegin ! 1; p end.",
                "procedure p;\nvar a[2000000000];\na[1] := 1;\nbegin ! 1; p end.",
                "var a[100000, 100000, 100000, 100000];\n! a[1, 1, 1, 1]."
            })
    void runningOutOfRoomIsReportedAsOnTheJvm(String text) {
        QuadProgram program = Quads.of(text);
        String report = Interpreted.run(program, "", Long.MAX_VALUE);
        assertTrue(report.contains("run-time error"), report);
        assertEquals(new Loaded(program).run(""), report);
    }

    @Test
    void aLongRoutineRecursesAHundredThousandDeep() {
        String text = "function f(n); begin if n = 0 then begin " + "n := n * 2 + n;".repeat(500)
                + " return 0 end; return f(n - 1) + 1 end; ! f(100000).";
        assertEquals("100000\n", Interpreted.run(Quads.of(text), "", Long.MAX_VALUE));
    }

    @Test
    void arraysCountAgainstTheMemoryOnlyWhileTheyLive() {
        String start = "var i; procedure p(n); var a[1000]; if n > 0 then p(n - 1); ";
        assertTrue(machine(start + "for i := 1 to 100 do p(1).", 10_000).run(Long.MAX_VALUE));
        Fault fault =
                assertThrows(Fault.class, () -> machine(start + "p(2).", 10_000).run(Long.MAX_VALUE));
        assertTrue(fault.getMessage().contains("'a' of 1000 elements"), fault.getMessage());
    }

    @Test
    void itStepsThroughTheListing() {
        Machine machine = machine("var x;\nbegin x := 2;\nx := x * 3 end.", 1000);
        Snapshot before = machine.snapshot();
        assertFalse(machine.run(1));
        assertEquals("T1 := x * 3", machine.next().text());
        assertEquals(1, machine.next().address());
        assertEquals(3, machine.next().line());
        assertTrue(machine.run(100));
        assertEquals(4, machine.steps());
        assertNull(machine.next());
        assertEquals(List.of(new Scalar("x", 0, null)), before.frames().get(0).variables());
        assertEquals(
                List.of(new Scalar("x", 6, null)),
                machine.snapshot().frames().get(0).variables());
        assertThrows(IllegalStateException.class, machine::step);
    }

    @Test
    void aSnapshotShowsLinksAndAliases() {
        Machine machine = machine("""
                var x;
                procedure q(var v); v := 1 / (v - 7);
                procedure p(n); q(x);
                begin x := 7; p(5) end.""", 1000);
        assertThrows(Fault.class, () -> machine.run(100));
        assertEquals(
                List.of(
                        new Frame(
                                2,
                                "q",
                                2,
                                0,
                                1,
                                List.of(new Snapshot.Reference("v", 7, "x", 0, null)),
                                List.of(new Scalar("T1", 0, null)),
                                List.of()),
                        new Frame(1, "p", 3, 0, 0, List.of(new Scalar("n", 5, null)), List.of(), List.of()),
                        new Frame(0, "", 4, -1, -1, List.of(new Scalar("x", 7, null)), List.of(), List.of())),
                machine.snapshot().frames());
    }

    @Test
    void aReferenceNamesItsTargetThroughOtherReferences() {
        Machine machine = machine("""
                var a[3], b[1:2, 1:3];
                procedure q(var v, var w); v := 1 / w;
                procedure p(var r); var k; q(r, k);
                p(b[2, 1]).""", 1000);
        assertThrows(Fault.class, () -> machine.run(100));
        assertEquals(
                List.of(
                        new Snapshot.Reference("v", 0, "b[2,1]", 0, null),
                        new Snapshot.Reference("w", 0, "k", 1, null)),
                machine.snapshot().frames().get(0).variables());
    }

    @Test
    void aTemporaryIsShownWhileItIsNeededThoughOthersShareItsSlot() {
        Machine machine = machine("var x; x := (x + 2) * (x + 3) + 1.", 1000);
        List<List<Scalar>> shown = new ArrayList<>();
        while (!machine.run(1)) {
            shown.add(machine.snapshot().frames().get(0).temporaries());
        }
        assertEquals(
                List.of(
                        List.of(new Scalar("T1", 2, null)),
                        List.of(new Scalar("T1", 2, null), new Scalar("T2", 3, null)),
                        List.of(new Scalar("T3", 6, null)),
                        List.of(new Scalar("T4", 7, null)),
                        List.of()),
                shown);
    }

    @Test
    void theLimitOfALoopIsShownThroughItsBody() {
        Machine machine = machine("var i, x; for i := 1 to x + 5 do\nx := 1 / x.", 1000);
        assertThrows(Fault.class, () -> machine.run(100));
        assertEquals(
                List.of(5L),
                machine.snapshot().frames().get(0).temporaries().stream()
                        .map(Scalar::value)
                        .toList());
    }

    @Test
    void aSnapshotShortensArraysAndTheStack() {
        Machine machine = machine("var a[5000]; procedure p; p; begin a[1] := 9; p end.", 1 << 20);
        machine.run(1003);
        Snapshot snapshot = machine.snapshot();
        assertEquals(1001, snapshot.depth());
        assertEquals(Snapshot.MOST_FRAMES + 1, snapshot.frames().size());
        Snapshot.Array array = (Snapshot.Array)
                snapshot.frames().get(Snapshot.MOST_FRAMES).variables().get(0);
        assertEquals(5000, array.length());
        assertEquals(Snapshot.MOST_ELEMENTS, array.first().size());
        assertEquals(List.of(0L, 9L), array.first().subList(0, 2));
    }

    @Test
    void theCopiesForManyCallsDoNotAddUp() {
        String program = "var a[100000], s; procedure p(v[100000]); s := s + v[0];" + "begin a[0] := 1;"
                + "p(a);".repeat(200) + "write(s) end.";
        assertEquals("200\n", Interpreted.run(Quads.of(program), "", 10_000));
    }

    @Test
    void copiesThatWaitForOneCallAreApart() {
        String program = """
                var a[1];
                function f(v[1]); begin a[0]++; v[0] := 50; return v[0] end;
                procedure p(u[1]; n; v[1]); begin u[0] *= 10; write(u[0], n, v[0]) end;
                begin a[0] := 1; p(a, f(a), a); p(a, f(a), a) end.""";
        assertEquals("10 50 2\n20 50 3\n", Interpreted.run(Quads.of(program), "", 1000));
    }
}
