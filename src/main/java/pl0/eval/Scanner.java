package pl0.eval;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Span;

/** Splits an expression into words, one at a time. Full-width characters count as their ASCII twins. */
final class Scanner {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    record Word(Kind kind, String text, Span span) {
        boolean is(String sign) {
            return text.equalsIgnoreCase(sign);
        }
    }

    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+");
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern STUCK_TO_NUMBER = Pattern.compile("[\\p{L}\\p{Nd}_.]++");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\uFEFF]*+");
    private static final String SIGNS = "+-*/%^(),.;=";

    private final String text;
    private int at;

    Scanner(String written) {
        this.text = narrow(written);
    }

    /** Char for char, so that every place stays where it is. */
    static String narrow(String written) {
        StringBuilder text = new StringBuilder(written.length());
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            int special = "×÷−。".indexOf(c);
            text.append(special >= 0 ? "*/-.".charAt(special) : c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
        }
        return text.toString();
    }

    Word next() {
        skip(SPACES);
        int start = at;
        if (at == text.length()) {
            int end = text.stripTrailing().length();
            return new Word(Kind.END, "", new Span(end, end));
        } else if (skip(NAME)) {
            return word(Kind.NAME, start);
        } else if (skip(NUMBER)) {
            boolean isFinalPeriod =
                    text.startsWith(".", at) && text.substring(at + 1).isBlank();
            if (!isFinalPeriod && skip(STUCK_TO_NUMBER)) {
                Word word = word(Kind.NUMBER, start);
                Failure failure = new Failure(Problem.MALFORMED_NUMBER, word.span(), word.text());
                throw word.text().contains(".") ? failure : failure.withHelp(Hint.WRITE_TIMES);
            }
            return word(Kind.NUMBER, start);
        }
        at = text.offsetByCodePoints(at, 1);
        Word sign = word(Kind.SIGN, start);
        if (!SIGNS.contains(sign.text())) {
            throw new Failure(Problem.ILLEGAL_CHARACTER, sign.span(), sign.text());
        }
        return sign;
    }

    private boolean skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private Word word(Kind kind, int start) {
        return new Word(kind, text.substring(start, at), new Span(start, at));
    }
}
