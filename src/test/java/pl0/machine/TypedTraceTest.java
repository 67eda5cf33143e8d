package pl0.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pl0.compiler.Engine;
import pl0.engine.Executable;
import pl0.engine.Machine;
import pl0.engine.Trace;
import pl0.source.Language;
import pl0.types.Arithmetic;

/** A trace shows each value by its type. */
class TypedTraceTest {
    private static final String PROGRAM = """
            var r: real; ok: boolean; c: char; a: array[1..2] of real;
            function f(x: real; var d: char; v: array[1..2] of real; var w: array[1..2] of real): real;
            begin d := '中'; w[1] := v[2] + x; return w[1] end;
            begin r := 1.5; ok := r > 1; c := 39; a[2] := 2; r += f(0.25, c, a, a); write(7) end.
            """;

    private static Machine start(Engine engine, String text) {
        Executable program = Machines.pipeline("a.pl0", text, Arithmetic.DEFAULT)
                .load(engine)
                .orElseThrow();
        return Machines.start(program, "", OutputStream.nullOutputStream(), 1 << 20);
    }

    private static void expect(Engine engine, String... parts) {
        Machine machine = start(engine, PROGRAM);
        StringBuilder lines = new StringBuilder();
        while (!machine.halted()) {
            Machine.Instruction next = machine.next();
            machine.step();
            lines.append(new Trace(Language.EN).after(next, machine));
        }
        String trace = lines.toString();
        for (String part : parts) {
            assertTrue(trace.contains(part), part + " in\n" + trace);
        }
        assertFalse(Pattern.compile("\\d{10}").matcher(trace).find(), trace);
    }

    @Test
    void onTheQuadrupleInterpreter() {
        expect(
                Engine.QUADS,
                "a=(0.0,0.0) r=0.0 ok=false c=chr(0)",
                "a=(0.0,2.0) r=1.5 ok=true c=''''",
                "x=0.25 d='中' v=(0.0,2.0) w=(2.25,2.0)");
    }

    @Test
    void temporariesHaveTheirTypes() {
        String program = "var r: real; r := r + 1.5.";
        Machine machine = start(Engine.QUADS, program);
        machine.step();
        assertEquals(
                "1.5", machine.snapshot().frames().get(0).temporaries().get(0).byType());
    }

    @Test
    void onThePcodeMachine() {
        expect(
                Engine.PCODE,
                "r=0.0 ok=false c=chr(0) a[1]=0.0 a[2]=0.0",
                "x=0.25 d=@5 v[1]=0.0 v[2]=2.0 w=@6",
                "c='中' a[1]=2.25 a[2]=2.0 | 1.5 2.25]",
                "r=3.75 ok=true c='中' a[1]=2.25 a[2]=2.0 | 7]");
    }
}
