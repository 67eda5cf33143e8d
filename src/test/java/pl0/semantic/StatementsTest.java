package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl0.semantic.tree.Condition;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Statement;

/** The shapes that statements take in the checked tree. */
class StatementsTest {
    private static List<Boolean> lineEnds(String program) {
        return Checked.of(program).statements().stream()
                .filter(Statement.Write.class::isInstance)
                .map(statement -> ((Statement.Write) statement).endsLine())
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
    void linesEndInEveryKindOfNestedStatement() {
        String tree = Checked.of("""
                        var i;
                        procedure p; if odd i then ! 1 else while odd i do ! 2;
                        for i := 1 to 2 do repeat ! 3 until odd i.
                        """).main().toString();
        assertEquals(3, tree.split("endsLine=true", -1).length - 1);
    }

    @Test
    void doWhileRepeatsUntilTheConditionFails() {
        Statement loop = Checked.of("var x; do x++ while x < 3.").main().body();
        assertInstanceOf(Condition.Not.class, ((Statement.Repeat) loop).until());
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
