package pl0.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputOutputTest {
    private static Input input(String text, String encoding, int bits) {
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        return new Input(new ByteArrayInputStream(bytes), new Output(OutputStream.nullOutputStream()), bits);
    }

    @Test
    void readsEveryEncodingAndSpace() {
        for (Input input : List.of(
                input("\uFEFF1\u3000-2，+3\r\n\u001A", "UTF-8", 32),
                input("\uFEFF1\u3000-2，+3\r\n", "UTF-16LE", 32),
                input("\uFEFF1\u2003-2,+3", "UTF-16BE", 32),
                input("1\u3000-2，+3\r", "GBK", 32),
                input("1\u00A0-2\t+3\u001A", "windows-1252", 32))) {
            assertEquals(List.of(1L, -2L, 3L), List.of(input.read(), input.read(), input.read()));
            assertEquals(
                    Fault.endOfInput().getMessage(),
                    assertThrows(Fault.class, input::read).getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "2147483648, 32, the input 2147483648 does not fit in 32 bits",
                "-2147483649, 32, the input -2147483649 does not fit in 32 bits",
                "9223372036854775808, 64, the input 9223372036854775808 does not fit in 64 bits",
                "18446744073709551617, 64, the input 18446744073709551617 does not fit in 64 bits",
                "3.5, 32, the input '3.5' is not an integer",
                "1-2, 32, the input '1-2' is not an integer",
                "-, 32, the input '-' is not an integer",
                "三, 32, the input '三' is not an integer"
            })
    void refusesWhatIsNoIntegerInRange(String text, int bits, String message) {
        assertEquals(
                message,
                assertThrows(Fault.class, input(text, "UTF-8", bits)::read).getMessage());
    }

    @Test
    void theLimitsSurviveARoundTrip() {
        String numbers = "-9223372036854775808 9223372036854775807 0 -1 10 999999999999999999 1000000000000000000";
        Input input = input(numbers, "UTF-8", 64);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output output = new Output(bytes);
        for (int i = 0; i < 7; i++) {
            output.write(input.read());
        }
        output.flush();
        assertEquals(numbers, bytes.toString(UTF_8));
    }

    @Test
    void finishedLinesAreSentOnceAndEarly() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output output = new Output(bytes);
        output.write(1);
        output.endLine();
        output.write("和");
        output.flushFinishedLines();
        assertEquals("1\n", bytes.toString(UTF_8));
        output.flush();
        assertEquals("1\n和", bytes.toString(UTF_8));
    }
}
