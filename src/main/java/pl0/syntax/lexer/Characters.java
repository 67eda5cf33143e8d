package pl0.syntax.lexer;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A text as the lexer reads it. Unlike ANTLR's own streams, it counts in chars as spans do, and it lets one character
 * stand for each Unicode class: spelling the classes out in the grammar would slow every start.
 */
final class Characters implements CharStream {
    private static final int MARK = 0x0300;
    private static final int NEXT_LINE = 0x0085;
    private static final int ZERO_WIDTH_SPACE = 0x200B;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final String text;
    private int index;

    Characters(String text) {
        this.text = text;
    }

    @Override
    public int LA(int ahead) {
        if (ahead != 1) {
            throw new IllegalArgumentException("the lexer looks at one character at a time");
        }
        if (index == text.length()) {
            return EOF;
        }
        int c = text.codePointAt(index);
        return c < 0x80 ? c : representative(c);
    }

    private static int representative(int c) {
        if (Character.isLetter(c)) {
            return '_';
        }
        if (Character.isSpaceChar(c) || c == NEXT_LINE || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK) {
            return ' ';
        }
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.DECIMAL_DIGIT_NUMBER -> MARK;
            default -> c;
        };
    }

    @Override
    public void consume() {
        index += Character.charCount(text.codePointAt(index));
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int target) {
        index = target;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getText(Interval interval) {
        return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
    }

    @Override
    public int mark() {
        return -1; // The whole text is at hand, so there is nothing to hold on to.
    }

    @Override
    public void release(int marker) {}

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }
}
