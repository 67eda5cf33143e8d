package pl0.syntax;

import org.jspecify.annotations.Nullable;

/**
 * All that {@link Reader} knows before one token. It is immutable, so repairs can be tried from any earlier point.
 *
 * @param at the index of the next token
 * @param statement the index where the latest statement or declaration began
 * @param last what the parser was last given
 * @param oddity the latest thing that was allowed but unlikely
 */
record Reading(
        int at,
        int statement,
        TokenKind last,
        PassState pass,
        Recognizer.Stack stack,
        Layout.@Nullable Open open,
        @Nullable Oddity oddity) {
    /** Something that hints at a mistake before the parser notices one. The total includes all earlier oddities. */
    record Oddity(int at, int offset, int total, @Nullable Oddity earlier) {}

    static Reading start() {
        return new Reading(0, 0, TokenKind.EOF, PassState.START, Recognizer.start(), null, null);
    }

    boolean isFinished() {
        return last == TokenKind.PERIOD;
    }

    /** How odd the text is before an offset. */
    int oddnessBefore(int offset) {
        Oddity latest = oddity;
        while (latest != null && latest.offset() >= offset) {
            latest = latest.earlier();
        }
        return latest == null ? 0 : latest.total();
    }
}
