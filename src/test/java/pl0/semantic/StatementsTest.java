package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;

/** The shapes that statements take in the checked tree. */
class StatementsTest {
    private static List<Boolean> lineEnds(String program) {
        Checked checked = Checked.of(program);
        return checked.statements().stream()
                .filter(Statement.Write.class::isInstance)
                .map(statement -> checked.result().orElseThrow().endsLine((Statement.Write) statement))
                .toList();
    }

    @Test
    void withWritelnAnywhereOnlyWritelnEndsALine() {
        assertEquals(List.of(true, true), lineEnds("begin write(1); ! 2 end."));
        assertEquals(List.of(false, true), lineEnds("begin write(1); call writeln(2) end."));
        assertEquals(List.of(false), lineEnds("procedure unused; writeln; begin print(1) end."));
    }

    @Test
    void aRoutineNamedWritelnDoesNotCount() {
        assertEquals(List.of(true), lineEnds("procedure writeln; ; begin write(1); writeln end."));
    }

    @Test
    void doWhileRepeatsUntilTheConditionFails() {
        Statement loop = Checked.of("var x; do x++ while x < 3.").main().body();
        assertInstanceOf(Expression.Not.class, ((Statement.Repeat) loop).until());
    }

    @Test
    void onlyTheSmallestIntegerIsANegativeLiteral() {
        List<Statement> statements =
                Checked.of("var x; begin x := -2147483648; x := -5 end.").statements();
        assertEquals(Integer.MIN_VALUE, ((Expression.Literal) ((Statement.Assign) statements.get(0)).value()).value());
        Expression.Negation negation = (Expression.Negation) ((Statement.Assign) statements.get(1)).value();
        assertTrue(negation.operand() instanceof Expression.Literal five && five.value() == 5);
    }
}
