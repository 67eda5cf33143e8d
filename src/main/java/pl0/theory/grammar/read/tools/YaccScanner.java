package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl0.source.Span;
import pl0.theory.grammar.read.rules.PlainText;

/** Cuts a Yacc file into words, up to its second {@code %%}. Comments are dropped, and a block of code is one word. */
final class YaccScanner {
    enum Kind {
        NAME,
        LITERAL,
        KEYWORD,
        /** A block of C, a {@code <type>}, a number, or a {@code [name]} for actions. */
        IGNORED,
        ACTION,
        SIGN,
        UNCLOSED
    }

    record Word(Kind kind, String text, Span span) {
        boolean is(String sign) {
            return (kind == Kind.SIGN || kind == Kind.KEYWORD) && text.equals(sign);
        }
    }

    private static final String LITERAL = "'(?:\\\\.|[^'\\\\\\n])++'|\"(?:\\\\.|[^\"\\\\\\n])*+\"";
    private static final Pattern WORD = Pattern.compile("(?<space>\\s++|//.*+|(?m:^)#.*+)|(?<keyword>%%|%[a-z][-\\w]*+)"
            + "|(?<name>[\\p{L}_][-\\p{L}\\p{N}_.]*+'*+)|(?<literal>" + LITERAL + ")"
            + "|(?<ignored>\\d\\w*+|<[^\\n>]{0,200}>++|(?<=\\S)\\[\\w{1,200}])|(?s:.)");
    private static final Pattern IN_CODE = Pattern.compile("[{}]|/\\*|//.*+|" + LITERAL);

    private final PlainText plain;
    private final String text;
    private final List<Word> words = new ArrayList<>();

    private YaccScanner(PlainText plain) {
        this.plain = plain;
        this.text = plain.text();
    }

    static List<Word> scan(PlainText plain) {
        YaccScanner scanner = new YaccScanner(plain);
        scanner.scan();
        return scanner.words;
    }

    private void scan() {
        Matcher word = WORD.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        int sections = 0;
        for (int at = 0; at < text.length(); ) {
            int end;
            if (text.startsWith("/*", at)) {
                end = after("*/", at);
            } else if (text.startsWith("%{", at)) {
                end = after("%}", at);
            } else if (text.charAt(at) == '{') {
                boolean action = text.startsWith("{:", at);
                end = action ? after(":}", at) : afterCode(at);
                if (end >= 0) {
                    words.add(new Word(action ? Kind.ACTION : Kind.IGNORED, "{", plain.span(at, end)));
                }
            } else {
                word.region(at, text.length()).lookingAt();
                end = word.end();
                if (word.group().equals("%%") && ++sections == 2) {
                    return;
                }
                add(word);
            }
            if (end < 0) {
                words.add(new Word(
                        Kind.UNCLOSED,
                        text.substring(at, at + (text.charAt(at) == '{' ? 1 : 2)),
                        plain.span(at, at + 1)));
                return;
            }
            at = end;
        }
    }

    private void add(Matcher word) {
        if (word.group("space") == null) {
            Kind kind = Stream.of(Kind.KEYWORD, Kind.NAME, Kind.LITERAL, Kind.IGNORED)
                    .filter(named -> word.group(named.name().toLowerCase(Locale.ROOT)) != null)
                    .findFirst()
                    .orElse(Kind.SIGN);
            words.add(new Word(kind, word.group(), plain.span(word.start(), word.end())));
        }
    }

    /** The position after a closer, or -1. */
    private int after(String closer, int at) {
        int close = text.indexOf(closer, at + 2);
        return close < 0 ? -1 : close + 2;
    }

    /** Braces in the code's strings and comments do not count. */
    private int afterCode(int start) {
        Matcher piece = IN_CODE.matcher(text);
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
}
