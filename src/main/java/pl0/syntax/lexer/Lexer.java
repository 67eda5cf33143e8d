package pl0.syntax.lexer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Source;
import pl0.syntax.grammar.Pl0Lexer;

/** Splits a source into tokens. It never fails: a mistake is a token of its own kind, to be reported or not. */
public final class Lexer {
    private static final List<TokenKind> MAY_TOUCH_A_NUMBER =
            List.of(TokenKind.DO, TokenKind.THEN, TokenKind.ELSE, TokenKind.END);

    private Lexer() {}

    /** All the tokens, with the comments. A soft keyword has its keyword's kind, even where it serves as a name. */
    public static List<Token> tokens(Source source, Dialect dialect) {
        Keywords keywords = new Keywords(dialect);
        String text = source.text();
        Characters characters = new Characters(text);
        Pl0Lexer lexer = new Pl0Lexer(characters);
        HashSign hash = new HashSign(keywords);
        List<Token> tokens = new ArrayList<>();
        for (var next = lexer.nextToken(); next.getType() != Pl0Lexer.EOF; next = lexer.nextToken()) {
            Token token = new Token(TokenKind.ofType(next.getType()), next.getStartIndex(), next.getStopIndex() + 1);
            if (token.kind() == TokenKind.MALFORMED_NUMBER) {
                token = numberBeforeKeyword(token, text, keywords);
            } else if (token.kind() == TokenKind.NUMBER && endsWithDot(token, text)) {
                token = new Token(TokenKind.REAL, token.start(), token.end() + 1);
            } else if (text.charAt(token.start()) == '#'
                    && (dialect.has(Feature.HASH_COMMENTS) || hash.startsComment())) {
                token = new Token(
                        TokenKind.COMMENT,
                        token.start(),
                        source.lineSpan(source.line(token.start())).end());
            } else if ((token.kind() == TokenKind.STRING || token.kind() == TokenKind.UNCLOSED_STRING)
                    && dialect.has(Feature.ESCAPES)) {
                token = Quoted.withEscapes(text, token.start());
            } else if (keywords.lacks(token.kind()) && token.startsWithLetter(source)) {
                token = token.as(TokenKind.NAME);
            }
            characters.seek(token.end());
            lexer._hitEOF = false; // The token may have become shorter.
            hash.pass(token.kind());
            tokens.add(token);
        }
        return Collections.unmodifiableList(tokens);
    }

    /** {@code 2.} is a real, but {@code 1..10} is a range. */
    private static boolean endsWithDot(Token number, String text) {
        return text.startsWith(".", number.end()) && !text.startsWith("..", number.end());
    }

    public static List<Token> withoutComments(List<Token> tokens) {
        List<Token> kept = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            if (token.kind() != TokenKind.COMMENT) {
                kept.add(token);
            }
        }
        return kept;
    }

    /** {@code 3do} starts with the token {@code 3}, but {@code 3dot} is one mistake. */
    private static Token numberBeforeKeyword(Token token, String text, Keywords keywords) {
        for (TokenKind keyword : MAY_TOUCH_A_NUMBER) {
            int end = token.end() - keyword.spelling().length();
            if (end > token.start()
                    && keywords.isReserved(keyword)
                    && text.regionMatches(
                            true, end, keyword.spelling(), 0, keyword.spelling().length())) {
                String number = text.substring(token.start(), end);
                if (number.matches("[0-9]+([eE][0-9]+)?")) {
                    return new Token(number.matches("[0-9]+") ? TokenKind.NUMBER : TokenKind.REAL, token.start(), end);
                }
            }
        }
        return token;
    }
}
