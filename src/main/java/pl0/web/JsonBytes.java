package pl0.web;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import pl0.web.call.Refused;

/** The JSON of an answer, in UTF-8. It gives up as soon as that has grown past what a page can show. */
final class JsonBytes extends Writer {
    private static final int LARGEST_MEGABYTES = 16;

    /** A control character takes a backslash, a u and four digits. */
    private static final int LONGEST_ESCAPE = 6;

    private byte[] bytes = new byte[1 << 12];
    private int size;

    /** By how many the bytes outnumber the characters, which are what the limit counts. */
    private int surplus;

    /**
     * Writes a string with its quotes and escapes. A picture is one string with a quote in every ten characters or so,
     * and Gson would make two calls of {@link #write} for each of those.
     */
    void writeQuoted(String text) {
        write('"');
        byte[] plain = encode(text);
        reserve(plain.length + plain.length / 4);
        byte[] out = bytes;
        int at = size;
        for (byte next : plain) {
            if (at + LONGEST_ESCAPE > out.length) {
                size = at;
                reserve(LONGEST_ESCAPE);
                out = bytes;
            }
            if (next == '"' || next == '\\') {
                out[at++] = '\\';
                out[at++] = next;
            } else if (next >= ' ' || next < 0) { // The bytes of a character beyond ASCII are negative.
                out[at++] = next;
            } else {
                at = escapeControl(next, at);
            }
        }
        size = at;
        write('"');
    }

    /** Gives the position after the escape. */
    private int escapeControl(byte control, int start) {
        int at = start;
        bytes[at++] = '\\';
        int letter = "\b\f\n\r\t".indexOf(control);
        if (letter >= 0) {
            bytes[at++] = (byte) "bfnrt".charAt(letter);
        } else {
            bytes[at++] = 'u';
            for (int shift = 12; shift >= 0; shift -= 4) {
                bytes[at++] = (byte) Character.forDigit((control >> shift) & 0xF, 16);
            }
        }
        return at;
    }

    @Override
    public void write(String text, int offset, int length) {
        byte[] encoded = encode(text.substring(offset, offset + length));
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        write(new String(characters, offset, length), 0, length);
    }

    /** Gson writes only punctuation this way, which is ASCII. */
    @Override
    public void write(int punctuation) {
        reserve(1);
        bytes[size++] = (byte) punctuation;
    }

    private byte[] encode(String text) {
        checkRoomFor(text.length());
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        surplus += encoded.length - text.length();
        return encoded;
    }

    private void checkRoomFor(long characters) {
        if (size - surplus + characters > LARGEST_MEGABYTES << 20) {
            throw Refused.tooLarge(ServerMessage.LARGE_ANSWER.with(LARGEST_MEGABYTES));
        }
    }

    private void reserve(int more) {
        checkRoomFor(0);
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }

    byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
