package pl0.opt.analysis;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.ir.Body;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.ir.Routine;
import pl0.ir.Variable;

class SideEffectsTest {
    /** A program in which no name is declared twice. Each answer is a sorted list of names. */
    private static final class Analysed {
        private final Map<String, Variable> variables = new TreeMap<>();
        private final Map<String, Routine> routines = new TreeMap<>();
        private final SideEffects effects;

        Analysed(String text) {
            QuadProgram program = Quads.of(text);
            effects = new SideEffects(program);
            for (Body body : program.bodies()) {
                routines.put(body.routine().name(), body.routine());
                body.quads().stream()
                        .flatMap(quad -> quad.variables().stream())
                        .filter(variable -> !variable.isTemporary())
                        .forEach(variable -> variables.put(variable.name(), variable));
            }
        }

        String all(Predicate<Variable> test) {
            return variables.values().stream().filter(test).map(Variable::name).collect(joining(" "));
        }

        String reads(String routine) {
            return all(variable -> effects.mayRead(routines.get(routine), variable));
        }

        String writes(String routine) {
            return all(variable -> effects.mayWrite(routines.get(routine), variable));
        }

        String aliases(String name) {
            return all(variable -> effects.mayAlias(variables.get(name), variable));
        }
    }

    @Test
    void aRoutineTouchesWhatItNamesButForItsOwn() {
        Analysed program = new Analysed("""
                var x, y, z;
                procedure p; var own; begin own := x; y := own end;
                begin p; ! z end.""");
        assertEquals("x", program.reads("p"));
        assertEquals("y", program.writes("p"));
        assertEquals("x y", program.all(program.effects::isShared));
    }

    @Test
    void effectsTravelRoundACycleOfCalls() {
        Analysed program = new Analysed("""
                var x, y, z;
                procedure p; begin x := 1; q end;
                procedure q; begin y := 1; p; leaf end;
                procedure leaf; ! z;
                p.""");
        assertEquals("x y", program.writes("p"));
        assertEquals("x y", program.writes("q"));
        assertEquals("z", program.reads("p"));
        assertEquals("", program.writes("leaf"));
    }

    @Test
    void allRoutinesOfLinkedCyclesHaveTheSameEffects() {
        Analysed program = new Analysed("""
                var w, x, y, z;
                procedure p; begin q; r; x := 1 end;
                procedure q; begin p; y := 1 end;
                procedure r; begin q; z := 1 end;
                procedure outside; begin r; w := 1 end;
                outside.""");
        assertEquals("x y z", program.writes("p"));
        assertEquals("x y z", program.writes("q"));
        assertEquals("x y z", program.writes("r"));
        assertEquals("w x y z", program.writes("outside"));
    }

    @Test
    void aVarParameterStandsForAllThatReachesIt() {
        Analysed program = new Analysed("""
                var a[3], x, y;
                procedure inner(var r); r := 1;
                procedure outer(var s); inner(s);
                procedure other(var t); ! t;
                begin outer(x); inner(a[1]); other(y) end.""");
        assertEquals("a s x", program.aliases("r"));
        assertEquals("r x", program.aliases("s"));
        assertEquals("r s", program.aliases("x"));
        assertEquals("y", program.aliases("t"));
        assertEquals("a r s x", program.writes("outer"));
        assertEquals("", program.reads("outer"));
        assertEquals("", program.writes("other"));
    }

    @Test
    void noWriteIsLostWhenVariablesShareLocations() {
        String names = IntStream.range(0, 1500).mapToObj(i -> "v" + i).collect(joining(","));
        Analysed program = new Analysed(
                "var " + names + "; procedure p; write(" + names + "); procedure q; v1400 := 1; begin p; q end.");
        assertTrue(program.writes("q").contains("v1400"), program.writes("q"));
        assertEquals("", program.writes("p"));
    }
}
