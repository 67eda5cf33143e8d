package pl0.view.program;

import java.util.Locale;
import pl0.source.Spelling;
import pl0.syntax.lexer.TokenKind;

/** The two ways in which courses write a token as a pair of its kind and its value. */
final class TokenNotation {

    private TokenNotation() {}

    /** As in {@code (OPE, becomes)}. Where case matters, a name keeps its own. */
    static String pair(Lexeme lexeme, boolean caseSensitive) {
        String text = lexeme.firstLine();
        String pair = switch (lexeme.category()) {
            case KEYWORD -> lexeme.keyword().toUpperCase(Locale.ROOT) + ", " + lexeme.keyword();
            case IDENTIFIER -> "ID, " + (caseSensitive ? text : text.toUpperCase(Locale.ROOT));
            case NUMBER -> "NUM, " + text;
            case STRING -> "STR, " + text;
            case OPERATOR -> "OPE, " + pairName(lexeme.kind());
            case DELIMITER -> "Del, " + pairName(lexeme.kind());
            case COMMENT, ERROR -> "ERROR, " + text;
        };
        return "(" + pair + ")";
    }

    /** As in {@code (becomes,:=)}, with the names that Wirth's compiler has for its symbols. */
    static String sym(Lexeme lexeme, boolean caseSensitive) {
        String text = lexeme.firstLine();
        TokenKind kind = lexeme.kind();
        String pair = switch (lexeme.category()) {
            case KEYWORD -> lexeme.keyword() + "sym," + Spelling.fold(text);
            case IDENTIFIER -> "ident," + (caseSensitive ? text : Spelling.fold(text));
            case NUMBER -> "number," + text;
            case STRING -> "string," + text;
            case OPERATOR, DELIMITER -> kind.symbol() + "," + (kind == TokenKind.NOT_EQUAL ? text : kind.spelling());
            case COMMENT, ERROR -> "nul," + text;
        };
        return "(" + pair + ")";
    }

    private static String pairName(TokenKind kind) {
        return switch (kind) {
            case EQUAL, DOUBLE_EQUAL -> "equal";
            case NOT_EQUAL -> "notEqual";
            case LESS -> "lessThan";
            case LESS_EQUAL -> "lessEqual";
            case GREATER -> "greaterThan";
            case GREATER_EQUAL -> "greaterEqual";
            case LEFT_PAREN -> "lParen";
            case RIGHT_PAREN -> "rParen";
            case LEFT_BRACKET -> "lBracket";
            case RIGHT_BRACKET -> "rBracket";
            case PLUS_BECOMES -> "plusBecomes";
            case MINUS_BECOMES -> "minusBecomes";
            case TIMES_BECOMES -> "timesBecomes";
            case SLASH_BECOMES -> "slashBecomes";
            case BANG -> "exclamation";
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }
}
