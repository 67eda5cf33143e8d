package pl0.runtime;

import java.io.InputStream;

/** A program's input: integers, separated by white space or commas. */
public class Input {
    private static final int LONGEST_SHOWN = 40;

    private static final int NOTHING = -2;

    private final Characters characters;
    private final int bits;
    private final int[] word = new int[LONGEST_SHOWN];
    private int unread = NOTHING;

    /** {@code prompt} is flushed before each read that may block. */
    public Input(InputStream stream, Output prompt, int bits) {
        this.characters = new Characters(stream, prompt);
        this.bits = bits;
    }

    int next() {
        int c = unread;
        unread = NOTHING;
        return c == NOTHING ? characters.next() : c;
    }

    /** The separator after a number stays in the input, where a char may be read from it. */
    void unread(int c) {
        unread = c;
    }

    int firstOfNumber() {
        int c = next();
        while (isSeparator(c)) {
            c = characters.next();
        }
        if (c == Characters.END) {
            throw Fault.endOfInput();
        }
        return c;
    }

    public long read() {
        int c = firstOfNumber();
        boolean negative = c == '-';
        long smallest = -1L << (bits - 1);
        long limit = negative ? smallest : smallest + 1;
        long negated = 0; // Counting downwards reaches the smallest number too.
        boolean hasDigits = false;
        boolean malformed = false;
        boolean tooLarge = false;
        int length = 0;
        while (c != Characters.END && !isSeparator(c)) {
            if (c >= '0' && c <= '9') {
                tooLarge |= negated < Long.MIN_VALUE / 10 || negated * 10 < limit + (c - '0');
                negated = negated * 10 - (c - '0');
                hasDigits = true;
            } else {
                malformed |= length > 0 || (c != '-' && c != '+');
            }
            if (length < LONGEST_SHOWN) {
                word[length++] = c;
            } else if (malformed || tooLarge) {
                break;
            }
            c = characters.next();
        }
        unread(c);
        if (malformed || !hasDigits) {
            throw Fault.notAnInteger(shown(length));
        }
        if (tooLarge) {
            throw Fault.inputOutOfRange(shown(length), bits);
        }
        return negative ? negated : -negated;
    }

    static boolean isSeparator(int c) {
        if (c < 0x80) {
            return c == ' ' || c == ',' || (c >= '\t' && c <= '\r');
        }
        return c == '，' || c == 0x85 || c == 0x200B || c == 0xFEFF || Character.isSpaceChar(c);
    }

    static int printable(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? '?' : c;
    }

    private String shown(int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.appendCodePoint(printable(word[i]));
        }
        return length == LONGEST_SHOWN ? text + "..." : text.toString();
    }
}
