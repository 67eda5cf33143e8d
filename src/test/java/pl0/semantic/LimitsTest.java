package pl0.semantic;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.dialect.Standard;
import pl0.types.Arithmetic;

/** Each limit is met exactly, then passed by one. */
class LimitsTest {
    private static String codes(String program) {
        return Checked.of(program).codes();
    }

    private static String wide(String program) {
        return Checked.of(program, Standard.EXTENDED, new Arithmetic(true, false), false)
                .codes();
    }

    private static String textbook(String program) {
        return Checked.of(program, Standard.TEXTBOOK, Arithmetic.DEFAULT, false).codes();
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(i -> "v" + i).collect(joining(", "));
    }

    @Test
    void numbers() {
        assertEquals("", codes("write(2147483647, " + "0".repeat(100) + "1)."));
        assertEquals("", wide("write(9223372036854775807, -9223372036854775808)."));
        assertEquals("number-too-large", wide("! 9223372036854775808."));
        assertEquals("number-too-large", codes("! " + "9".repeat(1_000_000) + "."));
    }

    @Test
    void parameters() {
        assertEquals("", codes("procedure p(" + names(1000) + "); ; ."));
        assertEquals("too-many-parameters", codes("procedure p(" + names(1001) + "); ; ."));
    }

    @Test
    void dimensions() {
        assertEquals("", codes("var a" + "[1]".repeat(255) + "; ."));
        assertEquals("too-many-dimensions", codes("var a" + "[1]".repeat(255) + ": array [1] of integer; ."));
    }

    @Test
    void aHugeArrayIsLeftToRunTime() {
        assertEquals("", codes("var a[2000000000, 2000000000, 2000000000]; ."));
    }

    @Test
    void namesAndStringsAreMeasuredInBytes() {
        String longest = "数".repeat(20_000);
        assertEquals("", codes("var " + longest + "; ! '" + longest + "'."));
        assertEquals("name-too-long string-too-long", codes("var x" + longest + "; ! 'x" + longest + "'."));
    }

    @Test
    void theTextbooksLimits() {
        assertEquals("", textbook("var abcdefghij; procedure p; procedure q; procedure r; ; ; ; ! 999999999."));
        assertEquals("textbook-name-too-long", textbook("var abcdefghijk; abcdefghijk := 1."));
        assertEquals("textbook-number-too-long", textbook("! 9999999999."));
        assertEquals("textbook-nested-too-deeply", textbook("procedure p; ".repeat(5) + "; ".repeat(5) + "."));
    }
}
