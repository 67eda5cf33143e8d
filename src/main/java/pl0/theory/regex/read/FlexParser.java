package pl0.theory.regex.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostics;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Regex;

/**
 * Reads the patterns of one Flex file. Unlike a regex of {@link RegexParser}, a pattern ends at a space, may use a
 * definition from further down, and takes every character that is no operator, even {@code ε}, for itself.
 */
public final class FlexParser {
    private static final Pattern NAME = Pattern.compile("\\{([A-Za-z_][\\w-]*+)}");
    private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,9})(,(\\d{1,9})?)?}");
    private static final Pattern OPTIONS = Pattern.compile("\\?([isx]*+)(?:-([isx]*+))?:");
    private static final Pattern COMMENT = Pattern.compile("(?:\\(\\?#[^)]*+\\))++");
    private static final Pattern FREE_SPACE = Pattern.compile("(?s)(?:\\s|/\\*.*?\\*/|\\(\\?#[^)]*+\\))++");
    private static final Pattern LINE_END = Pattern.compile("\\$(?=\\s|\\z)");
    private static final Pattern END_OF_DEFINITION = Pattern.compile("\\h*+(?:\\z|/[*/])");

    /**
     * A rule's pattern, {@code ^regex/context}.
     *
     * @param context what must follow the match; for {@code $}, a line end
     * @param end where the pattern ends in the file
     */
    public record Parsed(
            boolean atLineStart, Regex regex, @Nullable Regex context, int end) {}

    /** The options {@code i}, {@code s} and {@code x} of a group such as {@code (?i:if)}. */
    private record Options(boolean ignoreCase, boolean dotTakesAll, boolean freeSpace) {}

    private record Use(String name, Options options) {}

    private final Source source;
    private final Map<String, Span> definitions;
    private final Options defaults;
    private final Diagnostics diagnostics;
    private final Map<Use, Regex> expanded = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private int depth;

    public FlexParser(Source source, Map<String, Span> definitions, boolean ignoreCase, Diagnostics diagnostics) {
        this.source = source;
        this.definitions = definitions;
        this.defaults = new Options(ignoreCase, false, false);
        this.diagnostics = diagnostics;
    }

    /** The pattern that starts at this offset. Empty after an error, which is then among the diagnostics. */
    public Optional<Parsed> parse(int start) {
        depth = 0;
        expanding.clear();
        Cursor in = new Cursor(source, new Span(start, source.text().length()), diagnostics);
        try {
            return Optional.of(pattern(in));
        } catch (Cursor.Mistake mistake) {
            diagnostics.add(mistake.diagnostic);
            return Optional.empty();
        }
    }

    private Parsed pattern(Cursor in) {
        Span anchored = in.sees(NAME)
                .filter(name ->
                        name.end() == name.regionEnd() || isSpace(source.text().charAt(name.end())))
                .map(name -> definitions.get(name.group(1)))
                .filter(this::isAnchored)
                .orElse(null);
        Cursor text = in;
        if (anchored != null) { // Flex puts no brackets round such a definition, so its anchors hold.
            in.take(NAME);
            text = new Cursor(source, anchored, diagnostics);
        }
        boolean atLineStart = text.take('^');
        Regex regex = union(text, defaults);
        Regex context = text.take('/')
                ? union(text, defaults)
                : text.take(LINE_END).isPresent() ? new Regex.Chars(CharSet.of('\n')) : null;
        if (!isSpace(text.peek())) {
            throw unexpected(text);
        }
        return new Parsed(atLineStart, regex, context, in.at());
    }

    private boolean isAnchored(Span definition) {
        String text = source.text(definition);
        return text.startsWith("^") || (text.endsWith("$") && !text.endsWith("\\$"));
    }

    private Regex union(Cursor in, Options options) {
        List<Regex> alternatives = new ArrayList<>();
        do {
            List<Regex> parts = new ArrayList<>();
            while (!endsSequence(in, options)) {
                parts.add(repetition(in, options));
            }
            if (parts.isEmpty()) {
                throw unexpected(in);
            }
            alternatives.add(Regex.sequence(parts));
        } while (in.take('|'));
        return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Union(alternatives);
    }

    private static boolean endsSequence(Cursor in, Options options) {
        int c = peek(in, options);
        return isSpace(c) || "|)/".indexOf(c) >= 0 || in.sees(LINE_END).isPresent();
    }

    private Regex repetition(Cursor in, Options options) {
        Regex regex = atom(in, options);
        while (true) {
            int c = peek(in, options);
            int from = in.at();
            Matcher count = in.take(COUNT).orElse(null);
            if (count != null) {
                int min = Integer.parseInt(count.group(1));
                int max = count.group(3) == null ? min : Integer.parseInt(count.group(3));
                if (max < min) {
                    throw in.mistake(from, Problem.REVERSED_RANGE);
                }
                regex = new Regex.Repetition(regex, min, ",".equals(count.group(2)) ? Regex.Repetition.UNBOUNDED : max);
            } else if (in.take('*') || in.take('+') || in.take('?')) {
                regex = new Regex.Repetition(regex, c == '+' ? 1 : 0, c == '?' ? 1 : Regex.Repetition.UNBOUNDED);
            } else {
                return regex;
            }
        }
    }

    private Regex atom(Cursor in, Options options) {
        int from = in.at();
        if (in.peek() == '[') {
            return new Regex.Chars(FlexClasses.read(in, options.ignoreCase()));
        } else if (in.take('"')) {
            return quoted(in, from, options);
        } else if (in.take('(')) {
            return group(in, from, options);
        } else if (in.take('.')) {
            return new Regex.Chars((options.dotTakesAll() ? CharSet.NONE : CharSet.of('\n')).complement());
        } else if (in.sees(NAME).isPresent()) {
            return definition(in, options);
        } else if ("*+?{}".indexOf(in.peek()) >= 0) {
            throw unexpected(in);
        }
        return letter(in, options);
    }

    private static Regex letter(Cursor in, Options options) {
        CharSet set = CharSet.of(FlexClasses.character(in));
        return new Regex.Chars(options.ignoreCase() ? set.inBothCases() : set);
    }

    private static Regex quoted(Cursor in, int opener, Options options) {
        List<Regex> letters = new ArrayList<>();
        while (!in.take('"')) {
            if (in.peek() == Cursor.END || in.peek() == '\n') {
                throw in.unclosed(opener);
            }
            letters.add(letter(in, options));
        }
        return Regex.sequence(letters);
    }

    private Regex group(Cursor in, int opener, Options outer) {
        Options options = in.take(OPTIONS)
                .map(set -> new Options(
                        option(set, "i", outer.ignoreCase()),
                        option(set, "s", outer.dotTakesAll()),
                        option(set, "x", outer.freeSpace())))
                .orElse(outer);
        Regex inner = nested(in, options);
        if (!in.take(')')) {
            throw in.peek() == '\n' || in.peek() == Cursor.END ? in.unclosed(opener) : unexpected(in);
        }
        return inner;
    }

    private static boolean option(Matcher set, String letter, boolean outer) {
        return (outer || set.group(1).contains(letter))
                && (set.group(2) == null || !set.group(2).contains(letter));
    }

    private Regex definition(Cursor in, Options options) {
        int from = in.at();
        String name = in.take(NAME).orElseThrow().group(1);
        Span place = definitions.get(name);
        if (place == null || !expanding.add(name)) {
            Phrase why = (place == null ? FlexProblem.UNDEFINED : FlexProblem.CIRCULAR).with(name);
            throw in.mistake(new Span(from, in.at()), FlexProblem.MALFORMED, why);
        }
        Regex regex = expanded.get(new Use(name, options));
        if (regex == null) {
            Cursor text = new Cursor(source, place, diagnostics);
            regex = nested(text, options);
            if (text.peek() == '/' || text.sees(END_OF_DEFINITION).isEmpty()) {
                throw unexpected(text);
            } else if (source.text(place).startsWith("^")) {
                Span anchor = new Span(place.start(), place.start() + 1);
                throw in.mistake(anchor, FlexProblem.MALFORMED, FlexProblem.INNER_CONTEXT.with("^"));
            }
            expanded.put(new Use(name, options), regex);
        }
        expanding.remove(name);
        return regex;
    }

    private Regex nested(Cursor in, Options options) {
        if (++depth > RegexParser.DEEPEST) {
            throw in.mistake(new Span(in.at(), in.at()), Problem.NESTED_TOO_DEEPLY, RegexParser.DEEPEST);
        }
        Regex inner = union(in, options);
        depth--;
        return inner;
    }

    private static Cursor.Mistake unexpected(Cursor in) {
        int from = in.at();
        int c = in.next();
        Span place = new Span(from, in.at());
        return switch (isSpace(c) ? ' ' : c) {
            case ' ' -> in.mistake(place, FlexProblem.MALFORMED, FlexProblem.SPACE_ENDS);
            case '/', '$' -> in.mistake(place, FlexProblem.MALFORMED, FlexProblem.INNER_CONTEXT.with(in.since(from)));
            case '{' -> in.mistake(place, FlexProblem.MALFORMED, FlexProblem.BRACE);
            case ')', '}' -> in.mistake(from, Problem.SURPLUS_CLOSER);
            default -> in.mistake(from, Problem.MISSING_OPERAND);
        };
    }

    /** The next character that counts. */
    private static int peek(Cursor in, Options options) {
        in.take(options.freeSpace() ? FREE_SPACE : COMMENT);
        return in.peek();
    }

    private static boolean isSpace(int c) {
        return c == Cursor.END || Cursor.isSpace(c);
    }
}
