package pl0.theory.regex.lexer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Regex;
import pl0.theory.regex.TooLarge;
import pl0.theory.regex.Wording;
import pl0.theory.regex.read.Notation;
import pl0.theory.regex.read.RegexParser;

/** Reads a rule file, whose lines are {@code %mark... NAME = regex}. docs/lex.md defines the format, which must stay readable. */
public final class RuleFile {
    public static final List<String> BUNDLED = List.of("pl0", "c");

    private static final Pattern BLANK = Pattern.compile("[\\s\\h]*+(#.*+|//.*+)?");
    private static final Pattern CONTINUATION = Pattern.compile("\\n\\h*+[|｜].*+");
    private static final Pattern MARK = Pattern.compile("\\h*+([%％]([\\w%{}-]*+))");
    private static final Pattern NAME = Pattern.compile("\\h*+([\\p{L}_][\\p{L}\\p{N}_-]*+)");
    private static final String ARROW = "(?:::=|->|－＞|[=:→＝：])";

    /** These could also be a shorter arrow and the regex's first character, as in {@code GE=>=}. */
    private static final String LONG_ARROW = "(?::=|=>)";

    private static final String BEFORE_OPERAND = "(?=[\\[({\"\\\\\\w])";

    /** An arrow touches the name or has a space after it. So in {@code LE <=} and {@code EQ ==} there is none. */
    private static final Pattern SEPARATOR = Pattern.compile(String.join(
            "|",
            "\\h*+(?:" + LONG_ARROW + "|" + ARROW + ")[\\s\\h]++(?=\\S)",
            LONG_ARROW + BEFORE_OPERAND,
            ARROW,
            "\\h++"));

    private static final Pattern DOUBTFUL_ARROW =
            Pattern.compile("(?<=[\\p{L}\\p{N}_]\\h{1,40})(?:" + LONG_ARROW + "|" + ARROW + ")" + BEFORE_OPERAND);

    private static final Pattern ONLY_ARROW = Pattern.compile("(" + LONG_ARROW + "|" + ARROW + ")\\h*+");

    private final Source source;
    private final Diagnostics diagnostics;
    private final Notation.Scope scope = new Notation.Scope(new HashMap<>(), new HashMap<>());
    private final List<Rule> rules = new ArrayList<>();

    /** The regexes that are nothing but an arrow, as in {@code NUM =} and {@code ASSIGN :=}. */
    private final List<Span> loneArrows = new ArrayList<>();

    /** What stands between name and regex in the other rules. It is empty for a space. */
    private final Set<String> separators = new HashSet<>();

    private boolean ignoreCaseBelow;
    private boolean failed;
    private int at;
    private int end;

    private RuleFile(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    /** The text of the rule file that comes with pl0 under this name. */
    public static Optional<Source> bundled(String name) {
        if (!BUNDLED.contains(name)) {
            return Optional.empty();
        }
        try (InputStream in = Objects.requireNonNull(RuleFile.class.getResourceAsStream(name + ".lex"))) {
            return Optional.of(new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Reads a Flex file too. After an error there are no rules. */
    static RuleSet read(Source source, Diagnostics diagnostics) {
        if (source.text().length() > RegexParser.LONGEST) {
            throw new TooLarge(Wording.TOO_LONG.with(RegexParser.LONGEST));
        }
        return FlexFile.isOne(source)
                ? FlexFile.read(source, diagnostics)
                : RuleSet.of(new RuleFile(source, diagnostics).lines());
    }

    private List<Rule> lines() {
        String text = source.text();
        for (at = 0; at < text.length(); at = end + 1) {
            end = source.lineSpan(source.line(at)).end();
            if (!BLANK.matcher(text).region(at, end).matches()) {
                Matcher more = CONTINUATION.matcher(text);
                while (more.region(end, text.length()).lookingAt()) {
                    end = more.end();
                }
                line();
            }
        }
        loneArrows.forEach(this::warnIfUnfinished);
        if (rules.isEmpty() && !failed) {
            fail(new Span(0, 0), Problem.NO_RULES);
        }
        return failed ? List.of() : rules;
    }

    /** {@code EQ =} is a whole rule in a file that writes no such arrows. */
    private void warnIfUnfinished(Span place) {
        String arrow = source.text(place);
        if (separators.contains(arrow) || (arrow.equals("=") && !separators.contains(""))) {
            diagnostics.add(Diagnostic.of(source, Problem.NO_REGEX, place, arrow));
        }
    }

    private void line() {
        Span whole = new Span(at, end);
        Kind kind = Kind.PLAIN;
        boolean ignoreCase = ignoreCaseBelow;
        for (Matcher mark = take(MARK); mark != null; mark = take(MARK)) {
            String word = mark.group(2).toLowerCase(Locale.ROOT);
            Optional<Kind> marked = Kind.marked(word);
            if (word.equals("ignore-case")) {
                ignoreCase = true;
            } else if (marked.isPresent() && kind == Kind.PLAIN) {
                kind = marked.get();
            } else {
                fail(
                        new Span(mark.start(1), mark.end(1)),
                        marked.isEmpty() ? Problem.UNKNOWN_MARK : Problem.CONFLICTING_MARKS);
                return;
            }
        }
        if (kind == Kind.PLAIN && restIsBlank()) {
            ignoreCaseBelow = true; // No other mark leaves the kind plain.
            return;
        }
        Span name = name();
        if (name == null || take(SEPARATOR) == null || restIsBlank()) {
            fail(whole, Problem.MALFORMED_RULE);
        } else {
            String separator = source.text().substring(name.end(), at).strip();
            Matcher arrow = ONLY_ARROW.matcher(source.text()).region(at, end);
            if (separator.isEmpty() && arrow.matches()) {
                loneArrows.add(new Span(at, arrow.end(1)));
            } else {
                separators.add(separator);
            }
            define(whole, name, kind, ignoreCase);
        }
    }

    private @Nullable Span name() {
        Matcher name = take(NAME);
        if (name != null && source.text().startsWith("->", at - 1)) {
            at--;
        }
        return name == null ? null : new Span(name.start(1), at);
    }

    private void define(Span whole, Span place, Kind kind, boolean ignoreCase) {
        Matcher arrow = take(DOUBTFUL_ARROW);
        if (arrow != null) {
            at = arrow.start();
            diagnostics.add(Diagnostic.of(
                    source, Problem.DOUBTFUL_RULE, new Span(at, arrow.end()), arrow.group(), Wording.AS_REGEX));
        }
        Optional<Regex> parsed = RegexParser.parse(
                        source, new Span(at, end), new Notation(false, ignoreCase, scope), diagnostics)
                .map(RegexParser.Parsed::regex);
        failed |= parsed.isEmpty();
        Regex regex =
                parsed.orElse(new Regex.Epsilon()); // The name is defined all the same, or each use would be an error.
        String name = source.text(place);
        if (kind != Kind.HELPER) {
            rules.add(new Rule(name, kind, ignoreCase, regex, place, whole, Context.ANYWHERE));
            scope.rules().merge(name, regex, (earlier, later) -> new Regex.Union(List.of(earlier, later)));
        } else if (scope.helpers().put(name, regex) != null) {
            fail(place, Problem.DUPLICATE_HELPER);
        }
    }

    private boolean restIsBlank() {
        return source.text().substring(at, end).isBlank();
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source.text()).region(at, end).useTransparentBounds(true);
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private void fail(Span span, Code problem) {
        failed = true;
        diagnostics.add(Diagnostic.of(source, problem, span, source.text(span)));
    }
}
