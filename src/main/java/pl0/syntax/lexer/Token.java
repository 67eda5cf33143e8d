package pl0.syntax.lexer;

import pl0.source.Source;
import pl0.source.Span;

/** A token and where it stands. It holds two offsets instead of a span because a large file has millions of tokens. */
public record Token(TokenKind kind, int start, int end) {
    public Span span() {
        return new Span(start, end);
    }

    /** Whether the source lacks this token, as it does a forgiven {@code ;} or one that a repair made up. */
    public boolean isInserted() {
        return start == end && kind != TokenKind.EOF;
    }

    /** Tells the words {@code and} and {@code or} from {@code &&} and {@code ||}, which have the same kinds. */
    public boolean startsWithLetter(Source source) {
        return start < end && Character.isLetter(source.text().charAt(start));
    }

    public Token as(TokenKind other) {
        return other == kind ? this : new Token(other, start, end);
    }
}
