package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;
import pl0.types.Dimension;
import pl0.types.Type;

/** What the checker knows of a program with errors. */
class AnalysisTest {
    private static final String BROKEN = """
            const c = 1;
            var x, a[3]; r: list;
            procedure p(n);
              var y;
              begin y := n + missing; c := x; r := a end;
            begin p(x, a[x]); if x then nowhere(x) end.
            """;

    private final Analysis analysis = Checked.of(BROKEN).analysis();
    private final Block main = analysis.tree().main();

    @Test
    void onlyLoweringIsRefused() {
        assertTrue(analysis.program().isEmpty());
        assertEquals(
                List.of("c", "x", "a", "r", "p"),
                main.symbols().stream().map(Symbol::name).toList());
    }

    @Test
    void aPlaceHasItsScopes() {
        assertEquals(List.of(main.blocks().get(0), main), analysis.scopesAt(BROKEN.indexOf("missing")));
        assertEquals(List.of(main), analysis.scopesAt(BROKEN.indexOf("nowhere")));
    }

    @Test
    void aWrongUseIsStillAUse() {
        assertEquals(
                List.of(1, 5, 2, 1, 1),
                main.symbols().stream()
                        .map(symbol -> analysis.tree().uses().get(symbol).size())
                        .toList());
    }

    @Test
    void whatHasAMistakeHasTheErrorType() {
        assertEquals(
                List.of(
                        Type.INTEGER,
                        Type.INTEGER,
                        Type.INTEGER.arrayOf(List.of(new Dimension(0, 2))),
                        Type.ERROR,
                        Type.VOID),
                main.symbols().stream().map(Symbol::type).toList());
        Block p = main.blocks().get(0);
        Statement.Assign assign =
                (Statement.Assign) ((Statement.Sequence) p.body()).statements().get(0);
        Expression.Binary sum = (Expression.Binary) assign.value();
        assertSame(p.symbols().get(0), ((Expression.Access) sum.left()).variable());
        assertEquals(Type.ERROR, sum.right().type());
    }
}
