package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;
import static pl0.cli.Outcome.pl0WithInput;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The action language is promised to users: the files that these tests read must never need a change. */
class GrammarTranslateCommandTest {
    private static Outcome translate(String name, String input, String method) {
        return pl0(
                "grammar",
                "translate",
                "src/test/resources/translate/" + name + ".grammar",
                "--input",
                input,
                "--method",
                method);
    }

    @ParameterizedTest
    @CsvSource({"2 + 3 * 4, 14", "-(1 - 8) / 2, 3.5", "0.1 + 0.2, 0.3", "17 % 5 * 100, 200"})
    void aDeskCalculator(String input, String value) {
        assertEquals(new Outcome(0, value + "\n", ""), translate("calculator", input, "slr1"));
    }

    @ParameterizedTest
    @CsvSource({"ll1", "slr1", "lalr1", "lr1"})
    void inheritedAttributesWorkWithEveryMethod(String method) {
        assertEquals(
                "(-,a,b,T1)\n(-,c,d,T2)\n(-,T1,T2,T3)\n",
                translate("inherited", "a - b - (c - d)", method).out());
    }

    @Test
    void backpatching() {
        assertEquals(
                """
                100: (j<,a,b,104)
                101: (j,_,_,102)
                102: (j>,c,d,104)
                103: (j,_,_,106)
                104: (:=,y,_,x)
                105: (j,_,_,100)
                """,
                translate("jumps", "while a < b or c > d do x := y", "lalr1").out());
    }

    @Test
    void startIsANumberOrASymbol() {
        assertEquals(
                "7: (*,t1,2,t2)\n",
                pl0("grammar", "translate", "assignment", "--input=t1*2", "--start=7", "--start=E", "--temps=t")
                        .out());
    }

    @Test
    void theTraceHasTheSemanticStack() {
        String out = pl0("grammar", "translate", "assignment", "--input", "x = a + b", "--trace")
                .out();
        assertTrue(out.replaceAll(" +", " ").contains("x = a + b (+,a,b,T1)\n"), out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            S.v = A.v          ¦ 1 ¦ 1:19: error[ambiguous-symbol]
            S.v = A3.v         ¦ 1 ¦ 1:19: error[unknown-symbol]
            S.v = A1.w         ¦ 1 ¦ 1:19: error[unknown-attribute]
            print(S.v); S.v=1  ¦ 1 ¦ 1:19: error[unset-attribute]
            emit(j, _, _, _)   ¦ 1 ¦ 1:18: error[unknown-name]
            emit(+, _)         ¦ 1 ¦ 1:13: error[wrong-arguments]
            S.v = (1           ¦ 1 ¦ 1:22: error[action-syntax]
            S.v = A1.v + 1     ¦ 1 ¦ 1:19: error[not-a-number]
            S.v = 1 / 0        ¦ 3 ¦ 1:19: error[division-by-zero]
            """)
    void aMistakeInAnActionHasItsPlace(String action, int exitCode, String message) {
        String grammar = "S -> A A {: " + action + " :}\nA -> a {: A.v = a.text :}";
        Outcome outcome = pl0WithInput(grammar, "grammar", "translate", "-", "--input", "a a");
        assertEquals(exitCode, outcome.exitCode(), outcome.err());
        assertTrue(outcome.err().contains(message), outcome.err());
    }
}
