package pl0.theory.grammar.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import pl0.source.Span;
import pl0.theory.grammar.Grammar;

/**
 * Cuts a typed sentence into terminals, with or without spaces: {@code id + id}, {@code aabb}, or {@code a+b*3}. The
 * longest terminal wins, unless a longer name or number stands there.
 */
final class TextScanner {
    private static final String LINE_END = "\\n";

    private final Terminals terminals;
    private final String text;
    private final Map<String, Integer> spellings = new HashMap<>();
    private final NavigableSet<Integer> lengths = new TreeSet<>(Comparator.reverseOrder());
    private final List<Token> tokens = new ArrayList<>();
    private boolean hasLongWords;

    TextScanner(Grammar grammar, Terminals terminals, String text) {
        this.terminals = terminals;
        this.text = HalfWidth.of(text);
        for (int terminal = 0; terminal < grammar.endMarker(); terminal++) {
            String name = HalfWidth.of(grammar.name(terminal));
            spellings.put(name, terminal);
            hasLongWords |=
                    name.length() > 1 && Category.NAME.shape.matcher(name).matches();
            if (grammar.terminal("'") < 0 && terminals.of(Category.CHARACTER) < 0) {
                spellings.putIfAbsent("'" + name + "'", terminal);
            }
            if (grammar.terminal("<") < 0 || name.chars().anyMatch(Character::isIdeographic)) {
                spellings.putIfAbsent("<" + name + ">", terminal);
            }
        }
        grammar.declarations().tool().spellings().forEach((spelling, name) -> {
            if (grammar.terminal(name) >= 0) {
                spellings.putIfAbsent(spelling, grammar.terminal(name));
            }
        });
        spellings.keySet().forEach(spelling -> lengths.add(spelling.length()));
        lengths.remove(0);
    }

    List<Token> tokens() {
        // Whoever spells out the line ends does not also mean the real ones.
        boolean isSpelledOut = spellings.containsKey(LINE_END)
                && spellings.entrySet().stream()
                        .anyMatch(spelling -> spelling.getValue().equals(spellings.get(LINE_END))
                                && text.contains(spelling.getKey()));
        int lineEnd = isSpelledOut ? -1 : spellings.getOrDefault(LINE_END, -1);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\n' && lineEnd >= 0) {
                tokens.add(new Token(lineEnd, LINE_END, new Span(at, at + 1)));
            }
            at = Character.isWhitespace(c) ? at + 1 : scan(at);
        }
        return tokens;
    }

    /** Adds the tokens that start here, and tells where they end. */
    private int scan(int start) {
        int end = lengths.stream()
                .filter(length -> terminal(start, start + length) >= 0)
                .findFirst()
                .map(length -> start + length)
                .orElse(start);
        for (Category category : Category.values()) {
            Matcher word = category.shape.matcher(text).region(start, text.length());
            boolean quoted = category == Category.STRING || category == Category.CHARACTER;
            if ((!quoted || terminals.of(category) >= 0) && word.lookingAt() && word.end() > end) {
                addWord(category, start, word.end());
                return word.end();
            }
        }
        end = end > start ? end : text.offsetByCodePoints(start, 1);
        tokens.add(token(terminal(start, end), start, end));
        return end;
    }

    /** A word that is no terminal may be several, or a keyword in another case, or a name or number. */
    private void addWord(Category category, int start, int end) {
        List<Token> pieces = split(start, end);
        int whole = terminals.of(new Lexeme("", text.substring(start, end), new Span(start, end)));
        boolean looksSplit = pieces.size() == end - start
                || pieces.stream().anyMatch(piece -> terminals.isCategory(piece.terminal()));
        if (!pieces.isEmpty() && (terminals.of(category) < 0 || looksSplit)) {
            tokens.addAll(pieces);
        } else if (whole >= 0 || hasLongWords) {
            tokens.add(token(whole, start, end));
        } else {
            for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
                int next = text.offsetByCodePoints(at, 1);
                tokens.add(token(terminal(at, next), at, next));
            }
        }
    }

    /** Terminals that make up all of a stretch, each as long as the rest allows; none if there is no such way. */
    private List<Token> split(int start, int end) {
        int[] next = new int[end - start];
        for (int at = end - 1; at >= start; at--) {
            for (int length : lengths) {
                int after = at + length;
                if ((after == end || (after < end && next[after - start] > 0)) && terminal(at, after) >= 0) {
                    next[at - start] = after;
                    break;
                }
            }
        }
        List<Token> pieces = new ArrayList<>();
        for (int at = start; at < end && next[at - start] > 0; at = next[at - start]) {
            pieces.add(token(terminal(at, next[at - start]), at, next[at - start]));
        }
        return pieces;
    }

    private int terminal(int start, int end) {
        return end > text.length() ? -1 : spellings.getOrDefault(text.substring(start, end), -1);
    }

    private Token token(int terminal, int start, int end) {
        return new Token(terminal, text.substring(start, end), new Span(start, end));
    }
}
