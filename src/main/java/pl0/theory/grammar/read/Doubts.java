package pl0.theory.grammar.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.theory.grammar.read.Token.Kind;

/** Names what the author may have meant otherwise, where the file does not tell. It changes no reading. */
final class Doubts {
    /** What a right side may hold that is not terminals, with the note on it. */
    private static final Map<Choice, Pattern> SIGNS = Map.of(
            Choice.ACTION_WORD, Pattern.compile("(?<![^\\s\\p{L}')])[#@](?!include|define|if|endif)\\p{L}\\w{2,200}"),
            Choice.REGEX,
                    Pattern.compile(
                            "\\[\\^?\\w?(?:a-z|a-f|A-Z|A-F|[01]-[79])[^] ]{0,80}]|\\[\\^[^] ]{1,80}]|\\\\[dws](?!\\w)"),
            Choice.DOTS, Pattern.compile("\\.{3,6}"),
            Choice.NO_COMMENT,
                    Pattern.compile(
                            "(?<=[^\\s|])//(?= ?\\p{L})|(?<=[^\\s|] )(?:#|--)(?= \\p{L}++ \\p{L}| ?\\p{IsHan})"));

    private static final Pattern USUAL_START = Pattern.compile("S'?|(?i:start|program)|程序");

    private static final Set<Kind> DECIDED = Set.of(Kind.QUOTED, Kind.BRACKETED, Kind.TERMINAL, Kind.EMPTY, Kind.PREC);

    private Doubts() {}

    /** Takes the rules while quotes still show what is a terminal beyond doubt. */
    static void aboutSigns(List<ScannedRule> rules, Names names, Remarks remarks) {
        boolean hasBars = ScannedRule.tokens(rules).anyMatch(token -> token.is(Kind.BAR));
        // Where a left side comes again, the alternatives have lines of their own, and a slash divides.
        Pattern bar = Pattern.compile(names.all().size() < rules.size() ? "(?<=.)\\$(?=.)" : "(?<=.)[$/\\\\](?=.)");
        for (ScannedRule rule : rules) {
            String right = rule.tokens().stream()
                    .map(token -> (token.spaced() ? " " : "") + (DECIDED.contains(token.kind()) ? "_" : token.text()))
                    .collect(Collectors.joining())
                    .strip();
            SIGNS.forEach((note, sign) -> note(note, sign.matcher(right), rule, names, remarks));
            if (!hasBars) {
                note(Choice.NO_BAR, bar.matcher(right), rule, names, remarks);
            }
        }
    }

    private static void note(Choice note, Matcher sign, ScannedRule rule, Names names, Remarks remarks) {
        if (sign.find() && !names.has(sign.group())) {
            remarks.chose(note, rule.span(), sign.group(), remarks.line(rule.span()));
        }
    }

    /** The first left side is a doubtful start if another one derives more, or as much and has the usual name. A first one with the usual name is trusted unless it derives far less. */
    static void aboutStart(List<ScannedRule> rules, Remarks remarks) {
        Map<String, Set<String>> uses = rules.stream()
                .collect(Collectors.groupingBy(
                        ScannedRule::left,
                        Collectors.flatMapping(
                                rule -> rule.tokens().stream()
                                        .filter(token -> token.is(Kind.NONTERMINAL))
                                        .map(Token::text),
                                Collectors.toSet())));
        String first = rules.get(0).left();
        Set<String> reached = reached(first, uses);
        ScannedRule best = null;
        int most = reached.size();
        Set<String> tried = new HashSet<>(Set.of(first));
        for (ScannedRule rule : rules) {
            boolean usual = USUAL_START.matcher(rule.left()).matches();
            if (tried.add(rule.left()) && (usual || !reached.contains(rule.left()))) {
                int size = reached(rule.left(), uses).size();
                boolean fits =
                        USUAL_START.matcher(first).matches() ? size > 2 * most : size > most || (usual && size == most);
                if (fits) {
                    best = rule;
                    most = size;
                }
            }
        }
        if (best != null) {
            remarks.chose(Choice.START, best.span(), first, best.left());
        }
    }

    private static Set<String> reached(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>(Set.of(start));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
