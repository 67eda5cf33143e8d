package pl0.runtime;

import java.io.InputStream;

/** The input of a course in which an integer is read as the next character's code, or as -1 at the end. */
public final class CharacterInput extends Input {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    public CharacterInput(InputStream stream, Output prompt, int bits) {
        super(stream, prompt, bits);
    }

    @Override
    public long read() {
        int c = next();
        return c == BYTE_ORDER_MARK ? next() : c;
    }
}
