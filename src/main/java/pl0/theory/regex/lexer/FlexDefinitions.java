package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Diagnostic;
import pl0.source.Span;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.Problem;
import pl0.theory.regex.TooLarge;

/** The first section of a Flex file: named patterns, start conditions and options. */
final class FlexDefinitions {
    /** Each has automata of its own. */
    private static final int MOST_CONDITIONS = 100;

    private static final Pattern NAME = Pattern.compile("([A-Za-z_][\\w-]*+)\\h*+(?=\\S)");
    private static final Pattern DIRECTIVE = Pattern.compile("%([A-Za-z]++)");
    private static final Pattern INDENT = Pattern.compile("\\h++");

    /** These choose how the generated C looks, or size the tables of the original Lex. */
    private static final Pattern HARMLESS = Pattern.compile("array|pointer|[aeknop]");

    final Map<String, Span> patterns = new HashMap<>();
    final List<String> conditions = new ArrayList<>(List.of("INITIAL"));

    /** The start conditions in which a rule applies if it names none. */
    final Set<Integer> inclusive = new HashSet<>(Set.of(0));

    boolean ignoreCase;
    boolean echoesUnmatched = true;

    private final FlexText in;

    FlexDefinitions(FlexText in) {
        this.in = in;
        while (in.nextLine()) {
            line();
        }
    }

    private void line() {
        int start = in.at;
        if (in.take(INDENT) != null) {
            in.code.append(in.source.text(in.passLine())).append('\n');
            return;
        }
        Matcher directive = in.take(DIRECTIVE);
        Matcher name = directive == null ? in.take(NAME) : null;
        if (directive != null) {
            directive(directive.group(1).toLowerCase(Locale.ROOT), start);
        } else if (name == null) {
            in.fail(in.passLine(), FlexProblem.NO_DEFINITION);
        } else if (patterns.put(name.group(1), in.passLine()) != null) {
            in.failed = true;
            in.diagnostics.add(
                    Diagnostic.of(in.source, Problem.DUPLICATE_HELPER, new Span(start, name.end(1)), name.group(1)));
        }
    }

    private void directive(String name, int start) {
        if (name.equals("top")) {
            in.passCode();
            return;
        }
        Span rest = in.passLine();
        Span line = new Span(start, rest.end());
        List<String> words = Pattern.compile("[\\s,]++")
                .splitAsStream(in.source.text(rest).replaceFirst("/[*/].*", ""))
                .filter(word -> !word.isEmpty())
                .toList();
        if (name.equals("option")) {
            words.forEach(word -> option(word, line));
        } else if (name.startsWith("s") || name.startsWith("x")) {
            words.forEach(word -> declare(word, name.startsWith("s")));
        } else if (!HARMLESS.matcher(name).matches()) {
            in.leaveOut(line, FlexProblem.DIRECTIVE);
        }
    }

    private void option(String word, Span line) {
        boolean on = !word.startsWith("no");
        switch (on ? word : word.substring(2)) {
            case "case-insensitive", "caseless" -> ignoreCase = on;
            case "case-sensitive", "caseful" -> ignoreCase = !on;
            case "default" -> echoesUnmatched = on;
            case "lex-compat", "posix-compat" -> in.leaveOut(line, word, FlexProblem.DIRECTIVE);
            default -> {} // The others do not change which text is a token.
        }
    }

    private void declare(String name, boolean isInclusive) {
        if (!conditions.contains(name)) {
            conditions.add(name);
        }
        if (isInclusive) {
            inclusive.add(conditions.indexOf(name));
        }
        if (conditions.size() > MOST_CONDITIONS) {
            throw new TooLarge(FlexProblem.TOO_MANY_CONDITIONS.with(MOST_CONDITIONS));
        }
    }
}
