package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** Compares the indentation with the nesting. Where they first disagree, a {@code begin} or {@code end} went wrong. */
final class Indentation {
    private static final int UNKNOWN = -1;
    private static final int TAB = 4;
    private static final int MISALIGNED = 3;

    /**
     * A {@code begin} or {@code repeat} that is still open.
     *
     * @param at the index of its token
     * @param least with {@code most}, how far its closing word may be indented
     * @param inner how far its statements are indented, once one has started a line
     */
    record Open(
            int at,
            int least,
            int most,
            int inner,
            @Nullable Open outer) {}

    record Step(@Nullable Open open, int oddness) {}

    private final Source source;
    private final int[] indents;

    Indentation(Source source) {
        this.source = source;
        indents = new int[source.line(source.text().length()) + 1];
        Arrays.fill(indents, UNKNOWN);
    }

    /** Takes in the token at an index, which the parser reads as {@code kind} after one of the kind {@code last}. */
    Step step(@Nullable Open open, TokenKind last, List<Token> tokens, int at, TokenKind kind) {
        Token token = tokens.get(at);
        if (open != null && (kind == END || kind == UNTIL)) {
            return new Step(open.outer(), token.isInserted() ? 0 : closing(open, tokens, at));
        }
        Open inside = open;
        int oddness = 0;
        boolean startsMember = (last == SEMICOLON || last == BEGIN || last == REPEAT) && kind != ELSE;
        if (open != null && startsMember && kind != SEMICOLON && startsLine(tokens, at)) {
            int indent = indent(token);
            if (open.inner() != UNKNOWN) {
                oddness = indent == open.inner() ? 0 : MISALIGNED;
            } else if (indent > open.least() || last != SEMICOLON) {
                inside = new Open(open.at(), open.least(), open.most(), indent, open.outer());
            } else {
                oddness = MISALIGNED;
            }
        }
        return new Step(kind == BEGIN || kind == REPEAT ? opening(inside, last, tokens, at) : inside, oddness);
    }

    private Open opening(@Nullable Open outer, TokenKind last, List<Token> tokens, int at) {
        int indent = indent(tokens.get(at));
        if (!tokens.get(at).isInserted() || !startsLine(tokens, at)) {
            return new Open(at, indent, indent, UNKNOWN, outer);
        }
        // A made-up word has no line of its own. It would stand left of the statements, but not left of its 'if'.
        int least = last == THEN || last == DO || last == ELSE ? indent(tokens.get(at - 1)) : 0;
        return new Open(at, least, indent - 1, indent, outer);
    }

    private int closing(Open open, List<Token> tokens, int at) {
        Token closer = tokens.get(at);
        if (!startsLine(tokens, at)) {
            return line(closer) == line(tokens.get(open.at())) ? 0 : 2;
        }
        return indent(closer) >= open.least() && indent(closer) <= open.most() ? 0 : MISALIGNED;
    }

    /** Made-up tokens before this one do not count. */
    private boolean startsLine(List<Token> tokens, int at) {
        int previous = at - 1;
        while (previous >= 0 && tokens.get(previous).isInserted()) {
            previous--;
        }
        return previous < 0 || line(tokens.get(previous)) != line(tokens.get(at));
    }

    private int line(Token token) {
        return source.line(token.start());
    }

    int indent(Token token) {
        int line = line(token);
        if (indents[line] == UNKNOWN) {
            Span span = source.lineSpan(line);
            int width = 0;
            for (int i = span.start(); i < span.end(); i++) {
                char c = source.text().charAt(i);
                if (c != '\t' && !Character.isSpaceChar(c)) {
                    break;
                }
                width += c == '\t' ? TAB - width % TAB : 1;
            }
            indents[line] = width;
        }
        return indents[line];
    }
}
