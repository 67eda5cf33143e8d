package pl0.syntax.lexer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Code;
import pl0.source.Diagnostics;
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
        Pl0Lexer lexer = new Pl0Lexer(new Characters(source.text()));
        List<Token> tokens = new ArrayList<>();
        for (var next = lexer.nextToken(); next.getType() != Pl0Lexer.EOF; next = lexer.nextToken()) {
            Token token = new Token(TokenKind.ofType(next.getType()), next.getStartIndex(), next.getStopIndex() + 1);
            if (token.kind() == TokenKind.MALFORMED_NUMBER) {
                tokens.addAll(splitOffKeyword(token, source.text(), keywords));
            } else if (keywords.lacks(token.kind()) && token.startsWithLetter(source)) {
                tokens.add(token.as(TokenKind.NAME));
            } else {
                tokens.add(token);
            }
        }
        return Collections.unmodifiableList(tokens);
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

    /** {@code 3do} is two tokens, but {@code 3dot} is one mistake. */
    private static List<Token> splitOffKeyword(Token token, String text, Keywords keywords) {
        int letter = token.start();
        while (Character.isDigit(text.charAt(letter))) {
            letter++;
        }
        String word = text.substring(letter, token.end()).toLowerCase(Locale.ROOT);
        for (TokenKind keyword : MAY_TOUCH_A_NUMBER) {
            if (word.equals(keyword.spelling()) && keywords.isReserved(keyword)) {
                return List.of(
                        new Token(TokenKind.NUMBER, token.start(), letter), new Token(keyword, letter, token.end()));
            }
        }
        return List.of(token);
    }

    /** Reports the mistakes and the full-width punctuation among some tokens. */
    public static void check(List<Token> tokens, Source source, Dialect dialect, Diagnostics diagnostics) {
        int illegalUpTo = -1;
        for (Token token : tokens) {
            boolean isFullWidth = isFullWidth(token, source);
            if (isFullWidth && dialect.has(Feature.FULL_WIDTH_PUNCTUATION)) {
                diagnostics.report(
                        Code.FULL_WIDTH_PUNCTUATION,
                        token.span(),
                        source.text(token.span()),
                        token.kind().spelling());
            } else if (isFullWidth || token.kind().isMistake()) {
                boolean isIllegal = token.kind() == TokenKind.ILLEGAL_CHARACTER;
                if (!isIllegal || token.start() != illegalUpTo) { // A run of them is one mistake.
                    diagnostics.add(LexicalErrors.explain(token, source));
                }
                illegalUpTo = isIllegal ? token.end() : -1;
            }
        }
        refuseAsNames(new Keywords(dialect).reservedButUnused(), tokens, source, diagnostics);
    }

    /** Reports the first use of each word. These words have no token kind, so the parser takes them for names. */
    private static void refuseAsNames(Set<String> words, List<Token> tokens, Source source, Diagnostics diagnostics) {
        Set<String> unreported = new HashSet<>(words);
        for (int at = 0; at < tokens.size() && !unreported.isEmpty(); at++) {
            Token token = tokens.get(at);
            String word = source.text(token.span()).toLowerCase(Locale.ROOT);
            if (token.kind() == TokenKind.NAME && unreported.remove(word)) {
                diagnostics.add(LexicalErrors.reservedWord(word, token.span(), source));
            }
        }
    }

    private static boolean isFullWidth(Token token, Source source) {
        TokenKind kind = token.kind();
        return (kind.isPunctuation() || kind == TokenKind.BECOMES)
                && !token.isInserted()
                && !source.text().startsWith(kind.spelling(), token.start());
    }
}
