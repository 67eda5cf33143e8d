package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3              | 7
            7 / 2                  | 3.5
            -7 div 2               | -3
            -7 mod 2               | -1
            10 - 3 - 2             | 5
            -2^2                   | -4
            --2                    | 2
            2^3^2                  | 512
            2^-2                   | 0.25
            (-2)^3                 | -8
            (-1)^(10^20 + 1)       | -1
            2^100                  | 1267650600228229401496703205376
            2^200 / 2^199          | 2
            0.5^(10^9)             | 0
            1e-999999999999        | 0
            0.1 + 0.2              | 0.3
            1 / 3                  | 0.333333333333333
            floor(1 / 3 * 3)       | 1
            sqrt(2)^2 - 2          | 0
            2^0.5                  | 1.4142135623731
            sin(pi) + cos(PI / 2)  | 0
            sin(pi / 6)            | 0.5
            ln(e) + lg(1000)       | 4
            floor(log2(2^29))      | 29
            exp(100)               | 2.68811714181614e43
            1.5e-20 * 2            | 3e-20
            max(1, 5, 3) - min(2)  | 3
            round(-2.5)            | -3
            （１＋２）×３。         | 9
            1 + 2.5.               | 3.5
            """)
    void computes(String expression, String value) {
        assertEquals(new Outcome(0, value + "\n", ""), pl0("eval", expression));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 +            | 1 | 1:4: error[missing-operand]
            (1 + 2         | 1 | 1:1: error[unclosed-opener]
            1 + 2)         | 1 | 1:6: error[surplus-closer]
            2 (3)          | 1 | 1:3: error[missing-operator]
            sqrt 4         | 1 | sqrt(x)
            2x             | 1 | error[malformed-number]
            1.2.3          | 1 | error[malformed-number]
            2 ** 3         | 1 | written with '^'
            1 $ 2          | 1 | error[illegal-character]
            1, 2           | 1 | error[stray-token]
            root(4)        | 1 | error[unknown-function]
            sqrt(1, 2)     | 1 | error[wrong-argument-count]
            1 / 0 + speed  | 1 | 'speed' has no value
            1 / (2 - 2)    | 3 | 1:3: error[division-by-zero]: division by zero
            0^-1           | 3 | division by zero
            1 mod 0        | 3 | division by zero
            sqrt(-4)       | 3 | 'sqrt' is not defined for the input -4
            ln(0)          | 3 | domain error
            tan(pi / 2)    | 3 | domain error
            (-8)^0.5       | 3 | domain error
            9^9^9^9        | 3 | overflow
            1e300^9999     | 3 | overflow
            1e999999999999 | 3 | overflow
            exp(1000)      | 3 | overflow
            """)
    void underlinesWhatIsWrong(String expression, int exitCode, String message) {
        Outcome outcome = pl0("eval", expression);
        assertEquals(exitCode, outcome.exitCode(), outcome.err());
        assertTrue(outcome.err().contains(message) && outcome.err().contains("^"), outcome.err());
        assertEquals("", outcome.out());
    }

    @Test
    void bindsNames() {
        assertEquals("1.5\n", pl0("eval", "-X + 半径", "x=-1", "半径＝x/-2").out());
        assertEquals("-1\n", pl0("eval", "a - A", "a=1", "A=2").out());
        assertEquals("-6\n", pl0("eval", "-height*2", "height=3").out());
        assertEquals("-3\n", pl0("eval", "-offset", "offset=3").out());
        assertEquals("2\n", pl0("eval", "e", "e=2").out());
        pl0("eval", "1", "+", "2").assertRefused("NAME=VALUE");
        pl0("eval", "a", "a=1", "a=2").assertRefused("twice");
        pl0("eval", "--quad", "a").assertRefused("no option '--quad'");
        assertEquals(2, pl0("eval", "a", "a=").exitCode());
    }

    @Test
    void printsQuadruples() {
        assertEquals(
                "(^,x,2,T2)\n(uminus,T2,_,T3)\n(+,T3,T1,T4)\n",
                pl0("eval", "--quads", "-x^2 + T1").out());
        assertEquals(
                "1: (sqrt,x,,A)\n2: (/,A,0,B)\n",
                pl0("eval", "sqrt(x)/0", "--quads", "--start", "1", "--blank", "", "--temps", "letters")
                        .out());
        pl0("eval", "1", "--temps", "t").assertRefused("--quads");
    }

    @Test
    void takesLongInputAndRefusesMore() {
        assertEquals(
                "40001\n",
                Outcome.pl0WithInput("1" + "+1".repeat(40_000) + "\r\n", "eval", "-")
                        .out());
        assertEquals(
                "1\n", pl0("eval", "abs(".repeat(500) + "1" + ")".repeat(500)).out());
        for (String opener : List.of("(", "-", "1^")) {
            assertTrue(pl0("eval", opener.repeat(20_000) + "1").err().contains("nested-too-deeply"));
        }
        assertTrue(pl0("eval", "1+".repeat(60_000) + "1").err().contains("expression-too-long"));
    }

    @Test
    void givesJson() {
        assertEquals(
                "{\"value\":0.5}", pl0("eval", "1/2", "--format", "json").out().replaceAll("\\s", ""));
    }
}
