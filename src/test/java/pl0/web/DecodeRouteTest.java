package pl0.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file opens as the same text, however it was saved. */
class DecodeRouteTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final String TEXT = "var 总数;\nbegin write('计算结果', 总数) end.\n";

    private static JsonObject decode(byte[] bytes) {
        return SERVER.call(
                "decode", Map.of("name", "a.pl0", "bytes", Base64.getEncoder().encodeToString(bytes)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "GBK, false", "UTF-16LE, true", "UTF-16BE, true"})
    void theEncodingIsFound(Charset encoding, boolean marked) {
        String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n");
        assertEquals(TEXT, decode(saved.getBytes(encoding)).get("text").getAsString());
    }

    @Test
    void aBinaryFileIsRefused() {
        String error = decode(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 'x'})
                .get("error")
                .toString();
        assertTrue(error.contains("'a.pl0'") && error.contains("binary"), error);
    }
}
