package pl0.theory.grammar.read.tools;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Span;
import pl0.theory.grammar.read.Token;

/** A word of a parser generator's file. A literal's text has its quotes; a block of code is one word. */
record Word(Kind kind, String text, Span span) {
    enum Kind {
        NAME,
        LITERAL,
        KEYWORD,
        NUMBER,
        /** In braces, in the language of the generated parser. */
        CODE,
        /** A {@code <type>}, an {@code <option>}, or something in square brackets. */
        ANNOTATION,
        /** One of pl0's own, between <code>{:</code> and <code>:}</code>. */
        ACTION,
        SIGN,
        UNCLOSED
    }

    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:([0-3][0-7]{2}|[0-7]{1,2})|x(\\p{XDigit}{1,2})|u(\\p{XDigit}{4})|([\\\\'\"?]))|\t");
    private static final String CONTROLS = "\u0007\b\t\n\u000B\f\r";
    private static final String CONTROL_LETTERS = "abtnvfr";

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    boolean is(String sign) {
        return (kind == Kind.SIGN || kind == Kind.KEYWORD) && text.equals(sign);
    }

    /** A literal without its quotes, with one spelling for each character: {@code '\x41'} is A, {@code '\012'} is \n. */
    String content() {
        return ESCAPE.matcher(text.substring(1, text.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(spelling(character(escape))));
    }

    private static int character(MatchResult escape) {
        if (escape.group(1) != null) {
            return Integer.parseInt(escape.group(1), 8);
        }
        String hex = escape.group(2) != null ? escape.group(2) : escape.group(3);
        return hex != null
                ? Integer.parseInt(hex, 16)
                : escape.group().charAt(escape.group().length() - 1);
    }

    private static String spelling(int c) {
        if (CONTROLS.indexOf(c) >= 0) {
            return "\\" + CONTROL_LETTERS.charAt(CONTROLS.indexOf(c));
        }
        boolean unprintable = Character.isISOControl(c) || Character.isSurrogate((char) c);
        return unprintable ? "\\u%04x".formatted(c) : Character.toString(c);
    }

    Token as(Token.Kind meaning, String name) {
        return new Token(meaning, name, span, true);
    }
}
