package pl0.view.regex.lex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pl0.render.model.Listing;
import pl0.theory.regex.lexer.Token;

/** Tokens in the exact formats that courses prescribe. The kind of a token's rule decides how it is written. */
final class TokenLines {
    /** Wirth's names for the relations. His other symbols are the names below, in small letters. */
    private static final Map<String, String> RELATIONS = Map.of(
            "equal",
            "eql",
            "notEqual",
            "neq",
            "lessThan",
            "lss",
            "lessEqual",
            "leq",
            "greaterThan",
            "gtr",
            "greaterEqual",
            "geq");

    /** A rule with one of these names is one symbol of PL/0, which a pair names in place of its text. */
    private static final Set<String> SYMBOLS = Set.of(
            "plus",
            "minus",
            "times",
            "slash",
            "percent",
            "becomes",
            "plusBecomes",
            "minusBecomes",
            "timesBecomes",
            "slashBecomes",
            "question",
            "exclamation",
            "lParen",
            "rParen",
            "lBracket",
            "rBracket",
            "comma",
            "semicolon",
            "colon",
            "period",
            "dots");

    private TokenLines() {}

    static Listing of(List<Token> tokens, LexStyle style) {
        if (style == LexStyle.LIST) {
            return Listing.of(List.of(
                    tokens.stream().map(token -> oneLine(token.text())).collect(Collectors.joining(", ", "[", "]"))));
        }
        Function<Token, String> line = style == LexStyle.TABLE
                ? TokenLines::table
                : style == LexStyle.PAIRS ? TokenLines::pair : TokenLines::sym;
        return new Listing(tokens.stream()
                .map(token -> new Listing.Line(oneLine(line.apply(token)), token.span()))
                .toList());
    }

    static String oneLine(String text) {
        return text.replace("\n", "\\n");
    }

    private static String table(Token token) {
        String text = token.text();
        String pair = switch (token.kind()) {
            case KEYWORD -> capitals(keyword(token)) + ",_";
            case IDENTIFIER -> "IDN," + text;
            case CONSTANT -> "CONST," + text;
            case CHAR -> "CHAR," + text;
            case STRING -> "STR," + text;
            case OPERATOR -> "OP,_";
            case DELIMITER -> "SE,_";
            case ERROR -> "ERROR," + text;
            case PLAIN, SKIP, HELPER -> token.name() + "," + text;
        };
        return text + "\t<" + pair + ">";
    }

    private static String pair(Token token) {
        String text = token.text();
        String symbol = SYMBOLS.contains(token.name()) || RELATIONS.containsKey(token.name()) ? token.name() : text;
        String pair = switch (token.kind()) {
            case KEYWORD -> capitals(keyword(token)) + ", " + keyword(token);
            case IDENTIFIER -> "ID, " + (token.rule().ignoreCase() ? capitals(text) : text);
            case CONSTANT -> "NUM, " + text;
            case CHAR -> "CHAR, " + text;
            case STRING -> "STR, " + text;
            case OPERATOR -> "OPE, " + symbol;
            case DELIMITER -> "Del, " + symbol;
            case ERROR -> "ERROR, " + text;
            case PLAIN, SKIP, HELPER -> token.name() + ", " + text;
        };
        return "(" + pair + ")";
    }

    private static String sym(Token token) {
        String text = token.text();
        String pair = switch (token.kind()) {
            case KEYWORD -> keyword(token) + "sym," + token.spelling();
            case IDENTIFIER -> "ident," + token.spelling();
            case CONSTANT -> "number," + text;
            case CHAR -> "char," + text;
            case STRING -> "string," + text;
            case OPERATOR, DELIMITER ->
                RELATIONS.getOrDefault(token.name(), token.name().toLowerCase(Locale.ROOT)) + ","
                        + Normalizer.normalize(text, Normalizer.Form.NFKC);
            case ERROR -> "nul," + text;
            case PLAIN, SKIP, HELPER -> token.name() + "," + text;
        };
        return "(" + pair + ")";
    }

    /** A keyword that is spelled in signs, as {@code &&} for {@code and}, goes by its rule's name. */
    private static String keyword(Token token) {
        return token.text().codePoints().anyMatch(Character::isLetter) ? token.spelling() : token.name();
    }

    private static String capitals(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
