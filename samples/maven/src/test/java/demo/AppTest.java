package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void addsNumbers() {
        assertEquals(6, App.sum("1", "2", "3"));
    }

    @Test
    void aRunTimeErrorIsAnException() {
        InputStream in = new ByteArrayInputStream("2147483647 1 0".getBytes(StandardCharsets.UTF_8));
        RuntimeException error = assertThrows(RuntimeException.class, () -> Sum.run(in, OutputStream.nullOutputStream()));
        assertTrue(error.getMessage().contains("overflow"), error.getMessage());
    }
}
