package pl0.opt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl0.ir.Body;
import pl0.ir.QuadPrinter;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.ir.Routine;
import pl0.types.Arithmetic;

/** Many routines are optimized on all cores, except while the changes are recorded. */
class ManyRoutinesTest {
    @Test
    void allCoresGiveTheSameCodeAsOne() {
        StringBuilder source = new StringBuilder("var x; procedure p0; read(x);\n");
        for (int i = 1; i <= 150; i++) {
            source.append("procedure p%d; begin while x > 2 * %d do begin x := x - 1; call p%d end; call p%d end;\n"
                    .formatted(i, i, i, i - 1));
        }
        QuadProgram program = Quads.of(source + "call p150.", new Arithmetic(false, false));

        Map<Routine, Body> recorded = new HashMap<>();
        for (Optimizer.Change change : Optimizer.changes(program)) {
            recorded.put(change.after().routine(), change.after());
        }
        QuadProgram oneCore = program.with(program.bodies().stream()
                .map(body -> recorded.getOrDefault(body.routine(), body))
                .filter(body -> !body.quads().isEmpty())
                .toList());

        assertEquals(
                new QuadPrinter(program.arithmetic()).print(oneCore),
                new QuadPrinter(program.arithmetic()).print(Optimizer.optimize(program)));
    }
}
