package pl0.syntax.lexer;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pl0.dialect.Dialect;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Text;

/** Holds a program to a dialect that lists its tokens. */
final class ListedTokens {
    private static final Code UNLISTED =
            Code.error("unlisted-token", "this course has no token '{0}'", "本课程没有单词 '{0}'");
    private static final Text LIST_IT = new Text(
            "add '{0}' to the course file's 'tokens', or use {--course none}",
            "请把 '{0}' 加入课程文件的 'tokens'，或使用 {--course none}");

    private ListedTokens() {}

    /** Reports the first use of each kind of token that is not listed. */
    static void refuseUnlisted(List<Token> tokens, Source source, Dialect dialect, Diagnostics diagnostics) {
        if (dialect.tokens().isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>(dialect.tokens());
        for (Token token : tokens) {
            if (!token.isInserted()
                    && !token.kind().isMistake()
                    && known.add(token.kind().symbol())) {
                diagnostics.reportWithHelp(
                        UNLISTED, token.span(), LIST_IT.with(token.kind().symbol()), source.text(token.span()));
            }
        }
    }

    /**
     * Reports the first attempt to make a name of each reserved word that has no token kind. The parser takes these
     * words for names. Their other uses are left to the checker, which knows some of them, such as {@code skip}.
     */
    static void refuseAsNames(Set<String> words, List<Token> tokens, Source source, Diagnostics diagnostics) {
        Set<String> unreported = new HashSet<>(words);
        boolean inDeclarations = false;
        TokenKind previous = TokenKind.EOF;
        for (int at = 0; at < tokens.size() && !unreported.isEmpty(); at++) {
            Token token = tokens.get(at);
            TokenKind kind = token.kind();
            TokenKind next = at + 1 < tokens.size() ? tokens.get(at + 1).kind() : TokenKind.EOF;
            boolean isNew =
                    declares(previous) || next == TokenKind.BECOMES || (inDeclarations && goesOn(previous, next));
            String word = source.text(token.span()).toLowerCase(Locale.ROOT);
            if (kind == TokenKind.NAME && isNew && unreported.remove(word)) {
                diagnostics.add(LexicalErrors.reservedWord(word, token.span(), source));
            }
            boolean inStatement =
                    kind.isAssignment() || (kind.isKeyword() && kind != TokenKind.ARRAY && kind != TokenKind.OF);
            inDeclarations = declares(kind) || (inDeclarations && !inStatement);
            previous = kind;
        }
    }

    private static boolean declares(TokenKind kind) {
        return switch (kind) {
            case CONST, VAR, INT, PROCEDURE, FUNCTION, PROGRAM -> true;
            default -> false;
        };
    }

    /** Whether a name between these tokens is a further one of a declaration. */
    private static boolean goesOn(TokenKind previous, TokenKind next) {
        return previous == TokenKind.COMMA
                || previous == TokenKind.LEFT_PAREN
                || (previous == TokenKind.SEMICOLON
                        && (next == TokenKind.COMMA || next == TokenKind.COLON || next == TokenKind.EQUAL));
    }
}
