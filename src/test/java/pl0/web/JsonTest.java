package pl0.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl0.web.call.Refused;

class JsonTest {
    @Test
    void stringsStandAmongOtherValues() {
        Object answer = Map.of("名\"", Arrays.asList("a\"\\\n\u001f", null, 1L << 60, 2, "", "编译"));
        assertEquals(
                "{\"名\\\"\":[\"a\\\"\\\\\\n\\u001f\",null,\"1152921504606846976\",2,\"\",\"编译\"]}",
                new String(Json.write(answer), UTF_8));
    }

    @Test
    void everyCharacterIsReadBack() {
        StringBuilder all = new StringBuilder("\0".repeat(10_000)).appendCodePoint(0x1F600);
        for (char character = 0; character < Character.MIN_SURROGATE; character++) {
            all.append(character);
        }
        String text = all.toString();
        assertEquals(
                text, Json.read(Json.write(Map.of("text", text))).get("text").getAsString());
    }

    @Test
    void theLimitCountsCharactersWithTheirEscapes() {
        assertEquals((18 << 20) + 2, Json.write("编".repeat(6 << 20)).length);
        assertThrows(Refused.class, () -> Json.write("\0".repeat(3 << 20)));
    }
}
