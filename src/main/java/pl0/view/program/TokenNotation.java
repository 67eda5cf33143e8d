package pl0.view.program;

import java.util.Locale;
import pl0.source.Spelling;
import pl0.syntax.lexer.TokenKind;

/** The two ways in which courses write a token as a pair of its kind and its value. */
final class TokenNotation {
    private record Names(String pairs, String sym) {}

    private TokenNotation() {}

    /** As in {@code (OPE, becomes)}. Where case matters, a name keeps its own. */
    static String pair(Lexeme lexeme, boolean caseSensitive) {
        String text = lexeme.firstLine();
        String pair = switch (lexeme.category()) {
            case KEYWORD -> lexeme.keyword().toUpperCase(Locale.ROOT) + ", " + lexeme.keyword();
            case IDENTIFIER -> "ID, " + (caseSensitive ? text : text.toUpperCase(Locale.ROOT));
            case NUMBER -> "NUM, " + text;
            case STRING -> "STR, " + text;
            case OPERATOR -> "OPE, " + names(lexeme.kind()).pairs();
            case DELIMITER -> "Del, " + names(lexeme.kind()).pairs();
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
            case OPERATOR, DELIMITER ->
                names(kind).sym() + "," + (kind == TokenKind.NOT_EQUAL ? text : kind.spelling());
            case COMMENT, ERROR -> "nul," + text;
        };
        return "(" + pair + ")";
    }

    private static Names names(TokenKind kind) {
        return switch (kind) {
            case EQUAL, DOUBLE_EQUAL -> new Names("equal", "eql");
            case NOT_EQUAL -> new Names("notEqual", "neq");
            case LESS -> new Names("lessThan", "lss");
            case LESS_EQUAL -> new Names("lessEqual", "leq");
            case GREATER -> new Names("greaterThan", "gtr");
            case GREATER_EQUAL -> new Names("greaterEqual", "geq");
            case LEFT_PAREN -> alike("lParen");
            case RIGHT_PAREN -> alike("rParen");
            case LEFT_BRACKET -> alike("lBracket");
            case RIGHT_BRACKET -> alike("rBracket");
            case PLUS_BECOMES -> alike("plusBecomes");
            case MINUS_BECOMES -> alike("minusBecomes");
            case TIMES_BECOMES -> alike("timesBecomes");
            case SLASH_BECOMES -> alike("slashBecomes");
            case BANG -> alike("exclamation");
            default -> alike(kind.name().toLowerCase(Locale.ROOT));
        };
    }

    private static Names alike(String name) {
        return new Names(name, name.toLowerCase(Locale.ROOT));
    }
}
