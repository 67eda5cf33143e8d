package pl0.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.compiler.Engine;
import pl0.engine.Executable;
import pl0.engine.Machine;
import pl0.engine.Snapshot;
import pl0.runtime.Fault;
import pl0.types.Arithmetic;

/** The interpreters, as the command line and a debugger use them. */
class MachinesTest {
    private static final String DESCENT = """
            var n, sum;
            procedure outer;
              var k;
              procedure inner;
              begin if n > 0 then call outer; sum := sum + k end;
            begin k := 2; n := n - 1; call inner end;
            begin read(n); call outer; write(sum, n) end.
            """;

    private static Executable load(Engine engine, String program) {
        return Machines.pipeline("a.pl0", program, Arithmetic.DEFAULT)
                .load(engine)
                .orElseThrow();
    }

    private static Machine start(Engine engine, String program, String input, long memory) {
        return Machines.start(load(engine, program), input, OutputStream.nullOutputStream(), memory);
    }

    @ParameterizedTest
    @EnumSource(names = {"QUADS", "PCODE", "STACK"})
    void recursionGoesAHundredThousandDeep(Engine engine) {
        assertEquals("200000 0\n", Machines.run(load(engine, DESCENT), "100000", 100_000_000));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUADS", "PCODE", "STACK"})
    void theCallerLimitsTheMemory(Engine engine) {
        Machine machine = start(engine, DESCENT, "100000", 100_000);
        String report =
                assertThrows(Fault.class, () -> machine.run(Long.MAX_VALUE)).getMessage();
        assertTrue(report.contains("stack overflow") && report.endsWith("and more calls"), report);
        Snapshot state = machine.snapshot();
        assertEquals(Snapshot.MOST_FRAMES + 1, state.frames().size());
        assertEquals(7, state.frames().get(Snapshot.MOST_FRAMES).line());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x; begin x := -2147483648; write(1, -x) end.",
                "var x; begin x := -2147483648; write(x mod (-1), -7 mod 2); write(x mod (x - x)) end.",
                "var x;\nfunction f(a, b);\nreturn a /\nb;\nbegin x := f(7, 2); f(1, 1); write(x, f(x, 0)) end.",
                "var g; procedure p(var a; n); var k; procedure q(var b); begin b += a + n; k++ end;"
                        + "begin q(k); q(a); q(g); q(n); if n < 20 then p(k, n + 1); write(a, k, n) end;"
                        + "begin g := 1; p(g, 1); write(g) end.",
                "var i, j; function f(n); var k; procedure set; f := k; begin for k := n downto 1 do begin set;"
                        + "if k = 2 or not odd n and k < 4 then return end end;"
                        + "begin for i := 1 to 5 do for j := i to 2 do write(i, j); repeat write(f(i)); i-- until i = 0;"
                        + "writeln(9); return; writeln(8) end."
            })
    void theStackMachineRunsWhatItCanExpress(String program) {
        String expected = Machines.run(load(Engine.QUADS, program), "", 100_000);
        assertEquals(expected, Machines.run(load(Engine.STACK, program), "", 100_000));
        assertEquals(expected, Machines.run(load(Engine.PCODE, program), "", 100_000));
        for (Engine engine : List.of(Engine.PCODE, Engine.STACK)) { // A debugger may look at any moment.
            Machine machine = start(engine, program, "", 1 << 20);
            try {
                while (!machine.run(1)) {
                    assertEquals(
                            "",
                            machine.snapshot()
                                    .frames()
                                    .get(machine.snapshot().depth() - 1)
                                    .routine());
                }
            } catch (Fault fault) {
                assertTrue(expected.endsWith(fault.getMessage()), fault.getMessage());
            }
        }
    }

    @Test
    void aHugeArrayIsARunTimeError() {
        String program = "var x;\narray a[2000000000][2000000000], b[2];\nbegin read(a[1][1], b[1], x) end.";
        assertEquals(
                Machines.run(load(Engine.QUADS, program), "", 100), Machines.run(load(Engine.PCODE, program), "", 100));
    }

    private static List<String> cells(Snapshot.Frame frame) {
        return frame.cells().stream()
                .map(cell ->
                        cell.address() + " " + (cell.name().isEmpty() ? cell.role() : cell.name()) + " " + cell.value())
                .toList();
    }

    @Test
    void aSnapshotNamesEachCell() {
        String program = "var a[1:2]; procedure p(var r; v); var k; r := v + k; p(a[2], 7).";
        Machine machine = start(Engine.PCODE, program, "", 1 << 20);
        while (!machine.next().text().equals("sti 0 0")) {
            machine.step();
        }
        List<Snapshot.Frame> frames = machine.snapshot().frames();
        assertEquals(
                List.of(
                        "5 r 4",
                        "6 v 7",
                        "7 STATIC_LINK 0",
                        "8 DYNAMIC_LINK 0",
                        "9 RETURN_ADDRESS 17",
                        "10 k 0",
                        "11 OPERAND 4",
                        "12 OPERAND 7"),
                cells(frames.get(0)));
        assertEquals(List.of("3 a[1] 0", "4 a[2] 0"), cells(frames.get(1)).subList(3, 5));
        assertEquals(
                new Snapshot.Scalar("r", 0, null), frames.get(0).variables().get(0));
    }

    @Test
    void aSnapshotOfALargeFrameKeepsItsTop() {
        Machine machine = start(Engine.PCODE, "var a[100000]; a[5] := 9.", "", 1 << 20);
        machine.run(4);
        List<String> cells = cells(machine.snapshot().frames().get(0));
        assertEquals(Snapshot.MOST_CELLS, cells.size());
        assertEquals("100003 OPERAND 3", cells.get(Snapshot.MOST_CELLS - 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUADS", "PCODE", "STACK"})
    void staticLinksSkipTheCallers(Engine engine) {
        Machine machine = start(engine, DESCENT, "2", 1 << 20);
        while (machine.snapshot().depth() < 5) {
            machine.step();
        }
        List<Snapshot.Frame> frames = machine.snapshot().frames();
        assertEquals(frames.get(1).address(), frames.get(0).staticLink());
        assertEquals(frames.get(4).address(), frames.get(1).staticLink());
        assertEquals(frames.get(2).address(), frames.get(1).dynamicLink());
    }
}
