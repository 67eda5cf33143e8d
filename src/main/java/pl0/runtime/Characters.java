package pl0.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The characters of a program's input, in any encoding that a source may have. Input may be typed as the program runs,
 * so the encoding is guessed for each character and not from the whole.
 */
final class Characters {
    static final int END = -1;
    private static final int CONTROL_Z = 0x1A;
    private static final int REPLACEMENT = 0xFFFD;

    private final InputStream stream;
    private final Output prompt;
    private final byte[] buffer = new byte[1 << 15];
    private int position;
    private int length;
    private boolean ended;
    private boolean utf16;
    private boolean bigEndian;

    Characters(InputStream stream, Output prompt) {
        this.stream = stream;
        this.prompt = prompt;
    }

    int next() {
        int c = nextByte();
        if (utf16) {
            int second = nextByte();
            c = second == END ? END : unit(c, second);
            if (c != END && Character.isSurrogate((char) c)) {
                c = pairedWith((char) c);
            }
        } else if (c >= 0x80) {
            c = beyondAscii(c);
        }
        return c == CONTROL_Z ? END : c;
    }

    private char unit(int first, int second) {
        return (char) (bigEndian ? first << 8 | second : second << 8 | first);
    }

    /** Half a pair is no character. */
    private int pairedWith(char high) {
        if (peek(1) == END || !Character.isSurrogatePair(high, unit(peek(0), peek(1)))) {
            return REPLACEMENT;
        }
        return Character.toCodePoint(high, unit(nextByte(), nextByte()));
    }

    private int beyondAscii(int first) {
        if ((first == 0xFF && peek(0) == 0xFE) || (first == 0xFE && peek(0) == 0xFF)) {
            position++;
            utf16 = true;
            bigEndian = first == 0xFE;
            return 0xFEFF;
        }
        int following = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC2 ? 1 : 0;
        int found = 0;
        while (found < following && (peek(found) & 0xC0) == 0x80) {
            found++;
        }
        if (following > 0 && found == following) {
            return decode(first, following, StandardCharsets.UTF_8);
        }
        if (first > 0xA0 && peek(0) > 0xA0 && Charset.isSupported("GBK")) {
            return decode(first, 1, Charset.forName("GBK"));
        }
        return first; // Windows-1252, whose letters and no-break space have their Unicode numbers.
    }

    private int decode(int first, int following, Charset charset) {
        byte[] bytes = new byte[1 + following];
        bytes[0] = (byte) first;
        System.arraycopy(buffer, position, bytes, 1, following);
        position += following;
        return new String(bytes, charset).codePointAt(0);
    }

    private int nextByte() {
        return position < length || fill() ? buffer[position++] & 0xFF : END;
    }

    private int peek(int ahead) {
        while (position + ahead >= length) {
            if (!fill()) {
                return END;
            }
        }
        return buffer[position + ahead] & 0xFF;
    }

    private boolean fill() {
        if (ended) {
            return false;
        }
        prompt.flush();
        System.arraycopy(buffer, position, buffer, 0, length - position);
        length -= position;
        position = 0;
        try {
            int count = stream.read(buffer, length, buffer.length - length);
            ended = count <= 0;
            length += Math.max(count, 0);
        } catch (IOException e) {
            throw new Fault("the input cannot be read: " + e.getMessage(), "无法读取输入：" + e.getMessage());
        }
        return !ended;
    }
}
