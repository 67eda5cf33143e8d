package pl0.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CharactersTest {
    private static List<Integer> read(byte[] bytes) {
        Characters characters =
                new Characters(new ByteArrayInputStream(bytes), new Output(new ByteArrayOutputStream()));
        List<Integer> codes = new ArrayList<>();
        for (int c = characters.next(); c != Characters.END; c = characters.next()) {
            codes.add(c);
        }
        return codes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aCharacterBeyond16BitsIsOne(String encoding) {
        assertEquals(List.of(0xFEFF, 0x1D465, 0x61), read("\uFEFF𝑥a".getBytes(Charset.forName(encoding))));
    }

    @Test
    void halfAPairIsReplaced() {
        assertEquals(List.of(0xFEFF, 0xFFFD, 0x61), read(new byte[] {-2, -1, (byte) 0xD8, 0x35, 0, 0x61}));
    }
}
