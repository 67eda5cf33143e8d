package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Diagnostic;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.Regex;
import pl0.theory.regex.lexer.FlexFile.Entry;
import pl0.theory.regex.read.FlexParser;

/** Gives each rule of a Flex file a name, a kind and a context, by what its action does. */
final class FlexRules {
    private static final Pattern ONE_DEFINITION = Pattern.compile("\\{([\\w-]++)}[*+]?");

    /** A pattern that names no character but white space, such as {@code [ \t]+}. */
    private static final Pattern WHITE_SPACE = Pattern.compile(
            "(?:\\\\[ntrfv ]|\\[:(?:space|blank):]|\"\\h++\"|\\h|[\\[\\]()|*+?]|\"(?:\\\\[ntr])++\")++");

    /** A rule with the action that it runs, which stands at {@code code}. */
    record Written(Entry entry, FlexAction action, Span code) {}

    private final FlexText in;
    private final FlexDefinitions definitions;
    private final List<Written> written = new ArrayList<>();
    private final StartConditions conditions;
    private final Map<String, Span> chosenNames = new LinkedHashMap<>();

    /** Whether the scanner hands tokens to a parser. If not, it shows them by printing or counting. */
    private final boolean returnsTokens;

    FlexRules(FlexText in, FlexDefinitions definitions, List<Entry> entries) {
        this.in = in;
        this.definitions = definitions;
        Map<String, List<String>> routines = CCode.routines(in.code.toString());
        List<Entry> waiting = new ArrayList<>();
        for (Entry entry : entries) {
            waiting.add(entry);
            Span code = entry.action();
            if (code != null) {
                FlexAction action = new FlexAction(in.source.text(code), routines);
                waiting.forEach(sharer -> written.add(new Written(sharer, action, code)));
                waiting.clear();
            }
        }
        waiting.forEach(entry -> in.fail(entry.place(), FlexProblem.NO_NEXT_ACTION));
        List<FlexAction> actions = written.stream()
                .filter(rule -> rule.entry().pattern() != null)
                .map(Written::action)
                .toList();
        long returning = actions.stream().filter(FlexAction::returns).count();
        returnsTokens = returning > 0
                && returning
                        >= actions.stream()
                                .filter(action -> action.prints() && !action.returns() && !action.complains())
                                .count();
        conditions = new StartConditions(
                in, definitions, written.stream().map(Written::action).toList());
        conditions.warnOfChangesOutside(routines);
    }

    RuleSet ruleSet() {
        List<Rule> rules = new ArrayList<>();
        Map<Integer, Rule> atEnd = new HashMap<>();
        for (Written rule : written) {
            FlexParser.Parsed pattern = rule.entry().pattern();
            if (pattern == null) {
                addEnd(rule, atEnd);
            } else {
                rule(rule, pattern).ifPresent(rules::add);
            }
        }
        atEnd.values().removeIf(rule -> rule.kind() != Kind.ERROR);
        Phrase names = language -> String.join(", ", chosenNames.keySet());
        chosenNames.values().stream()
                .findFirst()
                .ifPresent(first -> in.diagnostics.add(Diagnostic.of(in.source, FlexProblem.NAMED, first, names)));
        return new RuleSet(
                rules, definitions.conditions.size(), atEnd, definitions.echoesUnmatched ? Rule.ECHOED : Rule.ILLEGAL);
    }

    /** An {@code <<EOF>>} that names no start condition holds in all that have none yet. */
    private void addEnd(Written end, Map<Integer, Rule> atEnd) {
        Span place = end.entry().place();
        Kind kind = end.action().mentionsAnError() ? Kind.ERROR : Kind.SKIP;
        Rule rule = new Rule("<<EOF>>", kind, false, new Regex.Epsilon(), place, place, Context.ANYWHERE);
        for (int condition = 0; condition < definitions.conditions.size(); condition++) {
            if (end.entry().conditions().isEmpty() || end.entry().conditions().contains(condition)) {
                atEnd.putIfAbsent(condition, rule);
            }
        }
        if (kind == Kind.SKIP && end.action().returns()) {
            in.leaveOut(place, FlexProblem.END_TOKEN);
        }
    }

    private Optional<Rule> rule(Written rule, FlexParser.Parsed pattern) {
        Span place = rule.entry().place();
        Regex context = pattern.context();
        List<Regex> following = context == null
                ? List.of()
                : context instanceof Regex.Concatenation row ? row.parts() : List.of(context);
        if (!following.stream().allMatch(FlexRules::isOneCharacter)) {
            in.leaveOut(place, FlexProblem.CONTEXT);
            return Optional.empty();
        }
        Kind kind = kind(rule);
        if (rule.entry().action() != null) {
            if (kind == Kind.PLAIN && rule.action().mayDoNothing()) {
                in.leaveOut(place, "if", FlexProblem.ALWAYS_LISTED);
            }
            rule.action().inputMoves().forEach(word -> in.leaveOut(place, word, FlexProblem.MOVES_INPUT));
            rule.action()
                    .stop()
                    .filter(word -> kind != Kind.ERROR)
                    .ifPresent(word -> in.leaveOut(place, word, FlexProblem.STOPS));
        }
        return Optional.of(new Rule(
                name(rule, kind),
                kind,
                definitions.ignoreCase,
                context == null ? pattern.regex() : Regex.sequence(List.of(pattern.regex(), context)),
                place,
                place.to(rule.code()),
                conditions.context(rule, pattern.atLineStart(), following.size())));
    }

    private static boolean isOneCharacter(Regex regex) {
        return regex instanceof Regex.Chars
                || (regex instanceof Regex.Union union
                        && union.alternatives().stream().allMatch(Regex.Chars.class::isInstance));
    }

    private Kind kind(Written rule) {
        FlexAction action = rule.action();
        if (conditions.closesALevel(action) && action.mayDoNothing()) {
            return Kind.SKIP;
        } else if (action.returns()) {
            return Kind.PLAIN;
        } else if (action.complains()) {
            return Kind.ERROR;
        } else if (action.isEmpty() || isWhiteSpace(rule)) {
            return Kind.SKIP;
        }
        // Such a rule opens a comment or a string, or gathers its parts.
        boolean servesACondition =
                !action.changes().isEmpty() || !conditions.of(rule).contains(0);
        if (!returnsTokens) {
            return servesACondition && !action.prints() ? Kind.SKIP : Kind.PLAIN;
        } else if (action.calls()
                && !servesACondition
                && action.inputMoves().isEmpty()
                && action.stop().isEmpty()) {
            in.diagnostics.add(
                    Diagnostic.of(in.source, FlexProblem.SKIPPED, rule.entry().place()));
        }
        return Kind.SKIP;
    }

    private boolean isWhiteSpace(Written rule) {
        String pattern = definition(rule)
                .map(definitions.patterns::get)
                .map(in.source::text)
                .orElse(in.source.text(rule.entry().place()));
        return WHITE_SPACE.matcher(pattern).matches();
    }

    /** The name of the definition that is the whole pattern. */
    private Optional<String> definition(Written rule) {
        Matcher name = ONE_DEFINITION.matcher(in.source.text(rule.entry().place()));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private String name(Written rule, Kind kind) {
        if (kind != Kind.PLAIN) {
            return kind.name();
        }
        FlexAction action = rule.action();
        Span place = rule.entry().place();
        return action.token().filter(token -> action.returns()).orElseGet(() -> {
            String name = action.hint()
                    .or(() -> definition(rule))
                    .or(() -> action.counters("+").stream().findFirst())
                    .orElse("LINE_" + in.source.line(place.start()));
            chosenNames.putIfAbsent(name, place);
            return name;
        });
    }
}
