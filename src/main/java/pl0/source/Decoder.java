package pl0.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, as people save it, into text. */
public final class Decoder {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String CTRL_Z = "\u001A";

    private Decoder() {}

    /** Decodes with the given encoding, or else with the one that the bytes suggest. */
    public static Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
        String text = new String(bytes, encoding != null ? encoding : guess(bytes));
        int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        int end = text.length() - (text.endsWith(CTRL_Z) ? 1 : 0);
        return new Source(name, text.substring(start, end));
    }

    private static Charset guess(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || fits(bytes, StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        Charset gbk = Charset.forName("GBK");
        return fits(bytes, gbk) ? gbk : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }
}
