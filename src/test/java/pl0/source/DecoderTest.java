package pl0.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static final Charset GBK = Charset.forName("GBK");

    private static String decoded(byte[] bytes) {
        return Decoder.decode("a.pl0", bytes, null).text();
    }

    /** One char for each byte, so that texts of different encodings can be joined. */
    private static String raw(String text, Charset charset) {
        return new String(text.getBytes(charset), ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkDecidesWhateverTheFlagSays(String encoding) {
        byte[] bytes = "\uFEFF! '和'.".getBytes(Charset.forName(encoding));
        assertEquals("! '和'.", decoded(bytes));
        assertEquals("! '和'.", Decoder.decode("a.pl0", bytes, GBK).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ café} ! 1. {x}",
                "! 'Größe'.",
                "! 'élève'.",
                "! 'ação'.",
                "! 'AÇÃO'.",
                "var é[3];",
                "! 'año'.",
                "begin\n\u00A0\u00A0x := 1\nend.",
                "! 'l’an'.",
                "{ “so”} ! 1.",
                "! '¿Qué?'.",
                "! 'Übung'."
            })
    void westernTextIsNotTakenForChinese(String text) {
        assertEquals(text, decoded(text.getBytes(Charset.forName("windows-1252"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"! '和'.", "{ 求x的值 }", "var 變數;", "{ 計算結果 }", "{ 中文亇 } ! 1.", "write（1）；", "var a数b;"})
    void chineseTextIsNotTakenForWestern(String text) {
        assertEquals(text, decoded(text.getBytes(GBK)));
    }

    @Test
    void halfACharacterDoesNotSwallowTheEndOfItsComment() {
        String cut = raw("{ 最大公约数", GBK) + "Î} ! 1 { x }.";
        assertEquals("{ 最大公约数\uFFFD} ! 1 { x }.", decoded(cut.getBytes(ISO_8859_1)));
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() {
        String text = raw("! '最大公约数'. ", UTF_8) + "{ é}";
        assertEquals("! '最大公约数'. { \uFFFD}", decoded(text.getBytes(ISO_8859_1)));
    }

    @Test
    void lineEndsAndPaddingAreMadePlain() {
        assertEquals("a\nb\nc\nd\n", decoded("a\r\nb\rc\u2028d\n\u001A\r\n\0\0".getBytes(UTF_8)));
    }

    @Test
    void utf16WithoutAMarkIsToldFromBinaryData() {
        assertEquals(UTF_16LE, Decoder.unmarkedUtf16("{ 求和 } ! 1.".getBytes(UTF_16LE)));
        assertEquals(UTF_16BE, Decoder.unmarkedUtf16("{ 求和 } ! 1.".getBytes(UTF_16BE)));
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        assertNull(Decoder.unmarkedUtf16(noise));
    }
}
