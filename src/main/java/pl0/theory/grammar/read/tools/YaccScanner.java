package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.tools.Word.Kind;

/** Cuts a Yacc file into words, up to its second {@code %%}. Comments and the C prologue are dropped. */
final class YaccScanner {
    private static final int MOST_PRIMES = 9;
    private static final String NAME = "[\\p{L}_.](?:[\\p{L}\\p{N}_.]|-(?!>)){0,999}+";
    private static final String TAG = "<(?:->|[^\\n<>]|<[^\\n>]{0,200}>){0,200}+>++";
    private static final Pattern WORD = Pattern.compile("(?<space>\\s++|//.*+|(?m:^)#.*+|%\\?)"
            + "|(?<keyword>%%|%[a-z][-\\w]*+)|(?<name>" + NAME + ")|(?<literal>" + ToolText.LITERAL + ")"
            + "|(?<number>\\d\\w*+)|(?<annotation>" + TAG + "|\\[ *+[-.\\w]{1,200} *+])|->|::=|(?s:.)");

    /** Yacc has no primes, so {@code e'+'e} is three symbols. Only a left side such as {@code E' :} brings one in. */
    private static final Pattern PRIMED_LEFT_SIDE =
            Pattern.compile("(?m)(?:^|;)[ \\t]*+(" + NAME + "'{1," + MOST_PRIMES + "}+)\\s*+(?:::=|:|->|→)(?!')");

    private static final Pattern QUOTED_LOOKALIKE =
            Pattern.compile("'" + ToolText.LOOKALIKE + "'|\"" + ToolText.LOOKALIKE + "\"");

    private final ToolText tool;
    private final String text;
    private final Set<String> primed;
    private final List<Word> words = new ArrayList<>();

    private YaccScanner(PlainText plain) {
        tool = new ToolText(plain);
        text = plain.text();
        primed = PRIMED_LEFT_SIDE
                .matcher(text)
                .results()
                .map(left -> left.group(1))
                .collect(Collectors.toSet());
    }

    static List<Word> scan(PlainText plain) {
        YaccScanner scanner = new YaccScanner(plain);
        scanner.scan();
        return scanner.words;
    }

    private void scan() {
        Matcher word = WORD.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        Matcher lookalike = QUOTED_LOOKALIKE.matcher(tool.strict());
        int sections = 0;
        for (int at = 0; at < text.length(); ) {
            int end;
            if (text.startsWith("/*", at)) {
                end = tool.after("*/", at);
            } else if (text.startsWith("%{", at)) {
                end = tool.after("%}", at);
            } else if (text.startsWith("{:", at) && !text.startsWith("{::", at)) {
                end = add(Kind.ACTION, at, tool.after(":}", at));
            } else if (text.charAt(at) == '{') {
                end = add(Kind.CODE, at, tool.afterCode(at));
            } else if (lookalike.region(at, text.length()).lookingAt()) {
                end = add(Kind.LITERAL, at, lookalike.end());
            } else {
                word.region(at, text.length()).lookingAt();
                if (word.group().equals("%%") && ++sections == 2) {
                    return;
                }
                end = word.group("space") != null ? word.end() : add(word);
            }
            if (end < 0) {
                words.add(tool.unclosed(at));
                return;
            }
            at = end;
        }
    }

    private int add(Matcher word) {
        Kind kind = Stream.of(Kind.KEYWORD, Kind.NAME, Kind.LITERAL, Kind.NUMBER, Kind.ANNOTATION)
                .filter(named -> word.group(named.name().toLowerCase(Locale.ROOT)) != null)
                .findFirst()
                .orElse(Kind.SIGN);
        int end = word.end();
        for (int at = end; kind == Kind.NAME && at < word.end() + MOST_PRIMES && text.startsWith("'", at); at++) {
            end = primed.contains(text.substring(word.start(), at + 1)) ? at + 1 : end;
        }
        return add(kind, word.start(), end);
    }

    private int add(Kind kind, int start, int end) {
        if (end >= 0) {
            words.add(tool.word(kind, start, end));
        }
        return end;
    }
}
