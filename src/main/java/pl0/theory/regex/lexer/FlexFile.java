package pl0.theory.regex.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.read.FlexParser;

/** Reads a Flex file: definitions, {@code %%}, rules, and perhaps {@code %%} and C code. */
final class FlexFile {
    /** No line of a {@link RuleFile} can start so. */
    private static final Pattern SIGN = Pattern.compile("(?m)^\\h*+%(?:%|\\{|option\\b)");

    private static final Pattern SECTION = Pattern.compile("(?m)^\\h*+%%");
    private static final Pattern SPACE = Pattern.compile("\\h++");
    private static final Pattern CONDITIONS = Pattern.compile("<(\\*|[A-Za-z_][\\w, -]*+)>");
    private static final Pattern SCOPE_OPENER = Pattern.compile("\\h*+\\{(?=\\s|/\\*)");
    private static final Pattern SCOPE_CLOSER = Pattern.compile("}");
    private static final Pattern END_OF_FILE = Pattern.compile("<<EOF>>");
    private static final Pattern BAR = Pattern.compile("\\|");
    private static final Pattern LIKE_A_RULE = Pattern.compile("[\"\\[\\\\.<]|\\{\\w++}");

    /**
     * A rule as it is written.
     *
     * @param conditions the start conditions that it names
     * @param pattern null for {@code <<EOF>>}
     * @param action null for {@code |}, which stands for the action of the next rule
     */
    record Entry(
            Set<Integer> conditions,
            FlexParser.@Nullable Parsed pattern,
            Span place,
            @Nullable Span action) {}

    private final FlexText in;
    private final FlexDefinitions definitions;
    private final FlexParser parser;
    private final List<Entry> entries = new ArrayList<>();

    /** The start conditions of each open <code>&lt;NAME&gt;{</code>, with those of the ones around it. */
    private final Deque<Set<Integer>> scopes = new ArrayDeque<>();

    private FlexFile(FlexText in) {
        this.in = in;
        this.definitions = new FlexDefinitions(in);
        this.parser = new FlexParser(in.source, definitions.patterns, definitions.ignoreCase, in.diagnostics);
    }

    static boolean isOne(Source source) {
        return SIGN.matcher(source.text()).find();
    }

    static RuleSet read(Source source, Diagnostics diagnostics) {
        FlexText in = new FlexText(source, diagnostics);
        if (!SECTION.matcher(source.text()).find()) {
            in.fail(new Span(0, 0), FlexProblem.NO_SECTION);
            return RuleSet.of(List.of());
        }
        return new FlexFile(in).rules();
    }

    private RuleSet rules() {
        Span first = new Span(in.at, in.at);
        for (boolean started = false; in.nextLine(); ) {
            if (in.take(SPACE) != null && !started) {
                passPrologue();
            } else {
                started = true;
                line();
            }
        }
        in.code.append(in.source.text().substring(in.at));
        if (!in.failed && !scopes.isEmpty()) {
            in.fail(new Span(in.at, in.at), FlexProblem.UNCLOSED.with("<…>{"));
        }
        RuleSet rules = in.failed ? RuleSet.of(List.of()) : new FlexRules(in, definitions, entries).ruleSet();
        if (!in.failed && rules.rules().isEmpty()) {
            in.fail(first, FlexProblem.NO_RULES);
        }
        return in.failed ? RuleSet.of(List.of()) : rules;
    }

    /** Before the first rule, an indented line is C code. */
    private void passPrologue() {
        Span line = in.passLine();
        String text = in.source.text(line);
        in.code.append(text).append('\n');
        if (LIKE_A_RULE.matcher(text).lookingAt()) {
            in.leaveOut(line, FlexProblem.INDENTED);
        }
    }

    private void line() {
        if (!scopes.isEmpty() && in.take(SCOPE_CLOSER) != null) {
            scopes.pop();
            return;
        }
        int start = in.at;
        Set<Integer> conditions = new HashSet<>(scopes.isEmpty() ? Set.of() : scopes.peek());
        Matcher named = in.take(CONDITIONS);
        if (named != null) {
            addConditions(named, conditions);
        }
        if (named != null && in.take(SCOPE_OPENER) != null) {
            scopes.push(conditions);
        } else if (in.take(END_OF_FILE) != null) {
            entries.add(new Entry(conditions, null, new Span(start, in.at), action()));
        } else {
            FlexParser.Parsed pattern = parser.parse(in.at).orElse(null);
            if (pattern == null) {
                // Where its action starts is unknown, so whatever follows would be misread.
                in.failed = true;
                in.at = in.source.text().length();
            } else {
                in.at = pattern.end();
                entries.add(new Entry(conditions, pattern, new Span(start, in.at), action()));
            }
        }
    }

    private void addConditions(Matcher named, Set<Integer> conditions) {
        for (String name : named.group(1).split(",", -1)) {
            int number = definitions.conditions.indexOf(name.strip());
            if (name.equals("*")) {
                IntStream.range(0, definitions.conditions.size()).forEach(conditions::add);
            } else if (number < 0) {
                in.fail(new Span(named.start(), named.end()), FlexProblem.UNDECLARED.with(name));
            } else {
                conditions.add(number);
            }
        }
    }

    private @Nullable Span action() {
        in.take(SPACE);
        if (in.take(BAR) == null) {
            return in.passCode();
        }
        Span rest = in.passLine();
        if (!CCode.tokens(in.source.text(rest)).isEmpty()) {
            in.leaveOut(rest, FlexProblem.AFTER_BAR);
        }
        return null;
    }
}
