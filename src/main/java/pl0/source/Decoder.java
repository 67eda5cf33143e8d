package pl0.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, as people save it, into text. */
public final class Decoder {
    private static final char REPLACEMENT = '\uFFFD';
    private static final char CTRL_Z = 0x1A;

    private Decoder() {}

    /** Decodes as a byte-order mark says, or else with the given encoding, or else with the one that the bytes suggest. */
    public static Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
        Charset marked = marked(bytes);
        Charset known = marked != null ? marked : encoding;
        Charset charset = known != null ? known : StandardCharsets.UTF_8;
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) < 0 || fits(bytes, charset)) {
            return new Source(name, trimmed(text), new Decoding(charset, false, false));
        }
        if (known != null || isMostlyIntact(text)) {
            return new Source(name, trimmed(text), new Decoding(charset, false, true));
        }
        LegacyBytes legacy = new LegacyBytes(bytes);
        return new Source(name, trimmed(legacy.text()), new Decoding(legacy.charset(), true, false));
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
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

    /** UTF-8 with a stray byte. Other encodings make UTF-8 by chance too, but seldom its three-byte characters. */
    private static boolean isMostlyIntact(String text) {
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            balance += c == REPLACEMENT ? -4 : c >= 0x800 ? 2 : c >= 0x80 ? 1 : 0;
        }
        return balance > 0;
    }

    /** Without the byte-order mark, and without the Ctrl-Z or the NULs that old tools leave at the end. */
    private static String trimmed(String text) {
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        int end = text.length();
        for (int at = end - 1; at > start && text.charAt(at) <= ' '; at--) {
            if (text.charAt(at) == CTRL_Z || text.charAt(at) == 0) {
                end = at;
            }
        }
        return text.substring(start, end);
    }

    /** The kind of UTF-16 that bytes without a mark seem to be in: the ASCII of a program leaves every other byte 0. */
    public static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int littleEndian = 0;
        int bigEndian = 0;
        for (int i = 0; i + 1 < bytes.length; i += 2) {
            littleEndian += bytes[i] >= '\t' && bytes[i + 1] == 0 ? 1 : 0;
            bigEndian += bytes[i] == 0 && bytes[i + 1] >= '\t' ? 1 : 0;
        }
        if (Math.max(littleEndian, bigEndian) <= bytes.length / 8 + 10L * Math.min(littleEndian, bigEndian)) {
            return null;
        }
        return littleEndian > bigEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
}
