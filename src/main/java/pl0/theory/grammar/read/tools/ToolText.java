package pl0.theory.grammar.read.tools;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.rules.PlainText;

/** The text of a parser generator's file, and where its comments and blocks of code end. */
final class ToolText {
    static final String LITERAL = "'(?:\\\\.|[^'\\\\\\n])++'|\"(?:\\\\.|[^\"\\\\\\n])*+\"";
    static final char LOOKALIKE = '\uFFFD';

    private static final Pattern IN_CODE = Pattern.compile("[{}]|/\\*|//.*+|" + LITERAL);

    private final PlainText plain;
    private final String strict;

    ToolText(PlainText plain) {
        this.plain = plain;
        StringBuilder text = new StringBuilder(plain.text());
        String typed = plain.source().text();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < 128 && c != ' ' && typed.charAt(plain.span(at, at + 1).start()) != c) {
                text.setCharAt(at, LOOKALIKE);
            }
        }
        strict = text.toString();
    }

    /** The plain text, with {@link #LOOKALIKE} for each sign that was not typed in ASCII: a curly quote ends no C string. */
    String strict() {
        return strict;
    }

    Word word(Word.Kind kind, int start, int end) {
        return new Word(kind, plain.text().substring(start, end), plain.span(start, end));
    }

    /** The position after the closer of a two-character opener, or -1. */
    int after(String closer, int at) {
        int close = plain.text().indexOf(closer, at + 2);
        return close < 0 ? -1 : close + 2;
    }

    /** The position after the partner of a brace, or -1. Braces in the code's strings and comments do not count. */
    int afterCode(int start) {
        Matcher piece = IN_CODE.matcher(strict.charAt(start) == '{' ? strict : plain.text());
        int depth = 0;
        for (int at = start; at >= 0 && piece.find(at); ) {
            at = piece.group().equals("/*") ? after("*/", piece.start()) : piece.end();
            if (piece.group().equals("{")) {
                depth++;
            } else if (piece.group().equals("}") && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** The word for an opener that has no partner. */
    Word unclosed(int at) {
        return word(Word.Kind.UNCLOSED, at, at + (plain.text().charAt(at) == '{' ? 1 : 2));
    }

    static void requireClosed(List<Word> words, Remarks remarks) {
        words.stream().filter(word -> word.is(Word.Kind.UNCLOSED)).findFirst().ifPresent(word -> {
            throw remarks.stop(Problem.UNCLOSED_TEXT, word.span(), word.text());
        });
    }
}
