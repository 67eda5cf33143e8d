package pl0.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.syntax.context.Delimiters;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * The part of a file that is the program.
 *
 * @param tokens those up to the final {@code .}, or all if there is none
 * @param trailingText the start of the text after that {@code .}, if there is any
 */
record ProgramTokens(List<Token> tokens, @Nullable Span trailingText) {
    /** Outside square brackets and a {@code case}, {@code ..} is no range but the final {@code .} with one more after it. */
    static ProgramTokens of(List<Token> file) {
        List<Token> program = new ArrayList<>();
        boolean ended = false;
        int squareBrackets = 0;
        boolean sawCase = false;
        boolean sawLabels = false;
        TokenKind previous = TokenKind.EOF;
        for (Token token : file) {
            TokenKind kind = token.kind();
            if (ended) {
                return new ProgramTokens(program, token.span());
            }
            squareBrackets += kind == TokenKind.LEFT_BRACKET ? 1 : kind == TokenKind.RIGHT_BRACKET ? -1 : 0;
            sawCase |= kind == TokenKind.CASE;
            sawLabels |= sawCase && kind == TokenKind.OF;
            if (kind == TokenKind.DOTS && squareBrackets == 0 && (!sawLabels || Delimiters.endsStatement(previous))) {
                program.add(new Token(TokenKind.PERIOD, token.start(), token.start() + 1));
                return new ProgramTokens(program, new Span(token.start() + 1, token.end()));
            }
            previous = kind;
            program.add(token);
            ended = kind == TokenKind.PERIOD;
        }
        return new ProgramTokens(program, null);
    }

    /** The offset after the final {@code .}. Without one, the program goes on to the end of the file. */
    int end() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return last != null && last.kind() == TokenKind.PERIOD ? last.end() : Integer.MAX_VALUE;
    }
}
