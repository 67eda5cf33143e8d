package pl0.theory.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;
import pl0.theory.grammar.read.rules.PlainText;
import pl0.theory.grammar.read.tools.Word.Kind;

/** Cuts an ANTLR file into words. Comments are dropped. */
final class AntlrScanner {
    private static final Pattern WORD = Pattern.compile("(?<space>\\s++|//.*+)|(?<name>\\p{L}[\\p{L}\\p{N}_]*+)"
            + "|(?<literal>'(?:\\\\.|[^'\\\\\\n])*+')|(?<annotation><[^<>]{0,200}>)|->|\\+=|::|\\.\\.|(?s:.)");

    /** Square brackets hold a set of characters in a lexer rule, and arguments in a parser rule. */
    private static final Pattern CHARACTERS = Pattern.compile("\\[(?:\\\\.|[^]\\\\])*+]");

    private static final Pattern IN_ARGUMENTS = Pattern.compile("[\\[\\]]|" + ToolText.LITERAL);

    private AntlrScanner() {}

    static List<Word> scan(PlainText plain) {
        ToolText tool = new ToolText(plain);
        String text = tool.strict();
        List<Word> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        boolean inLexerRule = false;
        for (int at = 0; at < text.length(); ) {
            Kind kind = null;
            int end;
            if (text.startsWith("/*", at)) {
                end = tool.after("*/", at);
            } else if (text.charAt(at) == '{') {
                kind = Kind.CODE;
                end = tool.afterCode(at);
            } else if (text.charAt(at) == '[') {
                kind = Kind.ANNOTATION;
                end = inLexerRule ? afterCharacters(text, at) : afterArguments(text, at);
            } else {
                word.region(at, text.length()).lookingAt();
                kind = kind(word);
                end = word.end();
            }
            if (end < 0) {
                words.add(tool.word(Kind.UNCLOSED, at, at + (text.charAt(at) == '/' ? 2 : 1)));
                break;
            } else if (kind != null) {
                Span span = plain.span(at, end);
                Word found = kind == Kind.LITERAL
                        ? new Word(kind, plain.source().text(span), span)
                        : tool.word(kind, at, end);
                inLexerRule = !found.is(";") && (inLexerRule || (found.is(":") && endsWithTokenName(words)));
                words.add(found);
            }
            at = end;
        }
        return words;
    }

    /** ANTLR tells tokens from rules by their first letter. */
    static boolean isTokenName(Word word) {
        return word.is(Kind.NAME) && Character.isUpperCase(word.text().charAt(0));
    }

    /** Perhaps with <code>options { }</code> after it. */
    private static boolean endsWithTokenName(List<Word> words) {
        int last = words.size() - 1;
        return last >= 2 && isTokenName(words.get(words.get(last).is(Kind.CODE) ? last - 2 : last));
    }

    private static @Nullable Kind kind(Matcher word) {
        return word.group("space") != null
                ? null
                : Stream.of(Kind.NAME, Kind.LITERAL, Kind.ANNOTATION)
                        .filter(named -> word.group(named.name().toLowerCase(Locale.ROOT)) != null)
                        .findFirst()
                        .orElse(Kind.SIGN);
    }

    private static int afterCharacters(String text, int start) {
        Matcher set = CHARACTERS.matcher(text).region(start, text.length());
        return set.lookingAt() ? set.end() : -1;
    }

    private static int afterArguments(String text, int start) {
        Matcher piece = IN_ARGUMENTS.matcher(text).region(start, text.length());
        for (int depth = 0; piece.find(); ) {
            if (piece.group().equals("[")) {
                depth++;
            } else if (piece.group().equals("]") && --depth == 0) {
                return piece.end();
            }
        }
        return -1;
    }
}
