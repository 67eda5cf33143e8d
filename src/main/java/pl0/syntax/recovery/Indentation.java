package pl0.syntax.recovery;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.context.Construct;
import pl0.syntax.context.Construct.Content;
import pl0.syntax.context.Delimiters;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** Compares the indentation with the nesting. Where they first disagree, a {@code begin} or {@code end} went wrong. */
final class Indentation {
    private static final int UNKNOWN = -1;
    private static final int TAB_WIDTH = 4;

    /**
     * A list of statements that is still open.
     *
     * @param at the index of its opening word
     * @param least the least indentation that its closing word should have
     * @param most the most
     * @param inner how far its statements are indented, once one has started a line
     */
    record Open(
            Construct construct,
            int at,
            int least,
            int most,
            int inner,
            @Nullable Open outer) {}

    /** What is open after a token, and how odd the indentation of that token is. */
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
        if (open != null && open.construct().closers().contains(kind)) {
            return new Step(open.outer(), token.isInserted() ? 0 : closing(open, tokens, at));
        }
        Open inside = open;
        int oddness = 0;
        if (open != null && startsMember(open.construct(), last, kind) && startsLine(tokens, at)) {
            int indent = indent(token);
            if (open.inner() != UNKNOWN) {
                oddness = indent == open.inner() ? 0 : Costs.MISALIGNED;
            } else if (indent > open.least() || last == open.construct().opener()) {
                inside = new Open(open.construct(), open.at(), open.least(), open.most(), indent, open.outer());
            } else {
                oddness = Costs.MISALIGNED;
            }
        }
        Construct opened = Delimiters.openedBy(kind);
        return new Step(
                opened != null && isTracked(opened) ? opening(opened, inside, last, tokens, at) : inside, oddness);
    }

    /** Lists of statements are tracked, except after {@code do}, which more often ends the header of a loop. */
    private static boolean isTracked(Construct construct) {
        return construct.content() == Content.STATEMENTS && !Delimiters.precedesBody(construct.opener());
    }

    /** Whether a token is the first of a statement in the list. */
    private static boolean startsMember(Construct list, TokenKind last, TokenKind kind) {
        return (last == list.opener() || list.separators().contains(last))
                && !list.separators().contains(kind)
                && !Delimiters.continuesStatement(kind);
    }

    private Open opening(Construct construct, @Nullable Open outer, TokenKind last, List<Token> tokens, int at) {
        int indent = indent(tokens.get(at));
        if (!tokens.get(at).isInserted() || !startsLine(tokens, at)) {
            return new Open(construct, at, indent, indent, UNKNOWN, outer);
        }
        // A made-up word has no line of its own. It would stand left of the statements, but not left of its 'if'.
        int least = Delimiters.precedesBody(last) ? indent(tokens.get(at - 1)) : 0;
        return new Open(construct, at, least, indent - 1, indent, outer);
    }

    private int closing(Open open, List<Token> tokens, int at) {
        Token closer = tokens.get(at);
        if (!startsLine(tokens, at)) {
            return line(closer) == line(tokens.get(open.at())) ? 0 : Costs.CLOSER_INSIDE_LINE;
        }
        return indent(closer) >= open.least() && indent(closer) <= open.most() ? 0 : Costs.MISALIGNED;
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

    /** The width of the white space at the start of the line that holds the token. */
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
                width += c == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
            }
            indents[line] = width;
        }
        return indents[line];
    }
}
