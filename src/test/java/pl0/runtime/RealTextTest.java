package pl0.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.ir.Interpreted;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;

class RealTextTest {
    private static final QuadProgram ECHO =
            Quads.of("var w, d; x: real; begin read(x, w, d); write(x); write(x:w:d) end.");

    /** The last two columns are what glibc prints for {@code %.15g} and {@code %w.df}, but for the sign of a zero. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0                     |  0 |  2 | 0                     | '0.00'
            -0.0                    |  6 |  2 | 0                     | '  0.00'
            -0.001                  |  6 |  2 | -0.001                | ' -0.00'
            0.5                     |  0 |  0 | 0.5                   | '0'
            1.5                     |  0 |  0 | 1.5                   | '2'
            2.5                     |  3 |  0 | 2.5                   | '  2'
            0.125                   |  0 |  2 | 0.125                 | '0.12'
            0.375                   |  0 |  2 | 0.375                 | '0.38'
            2.675                   |  0 |  2 | 2.675                 | '2.67'
            1.005                   |  0 |  2 | 1.005                 | '1.00'
            0.1                     |  0 | 20 | 0.1                   | '0.10000000000000000555'
            0.30000000000000004     |  0 | 17 | 0.3                   | '0.30000000000000004'
            0.0001                  |  0 |  4 | 0.0001                | '0.0001'
            0.00001                 |  0 |  4 | 1e-05                 | '0.0000'
            0.00009999999999999999  |  0 |  5 | 0.0001                | '0.00010'
            123456789012345         |  0 |  0 | 123456789012345       | '123456789012345'
            999999999999999.4       |  0 |  1 | 999999999999999       | '999999999999999.4'
            999999999999999.5       |  0 |  0 | 1e+15                 | '1000000000000000'
            1e15                    |  0 |  0 | 1e+15                 | '1000000000000000'
            1000000000000005        |  0 |  0 | 1e+15                 | '1000000000000005'
            1000000000000015        |  0 |  0 | 1.00000000000002e+15  | '1000000000000015'
            1e23                    |  0 |  0 | 1e+23                 | '99999999999999991611392'
            2e-3                    |  9 |  3 | 0.002                 | '    0.002'
            -9.995                  |  2 |  2 | -9.995                | '-9.99'
            99.5                    |  0 |  0 | 99.5                  | '100'
            1e-100                  |  0 |  1 | 1e-100                | '0.0'
            5e-324                  |  0 |  3 | 4.94065645841247e-324 | '0.000'
            2.2250738585072014e-308 |  4 |  0 | 2.2250738585072e-308  | '   0'
            0.6666666666666666      |  8 |  3 | 0.666666666666667     | '   0.667'
            """)
    void aRealPrintsAsInC(String real, int width, int decimals, String plain, String fixed) {
        assertEquals(plain + "\n" + fixed + "\n", Interpreted.run(ECHO, real + " " + width + " " + decimals, 100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0", "-0.0", "2.0", "0.1", "0.30000000000000004", "1e+23", "1.7976931348623157e+308"})
    void aLiteralKeepsEveryBit(String literal) {
        assertEquals(literal, RealText.literal(Double.parseDouble(literal)));
    }
}
