package pl0.theory.grammar.read.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Remarks;

/** Gives the usual arrow to a file whose rules have another sign in its place, or only a space. */
final class Arrows {
    /** In the order in which they are tried. A question mark is what a wrong encoding leaves of an arrow. */
    private static final List<String> SIGNS = List.of(
            ":-", "<-{1,2}", "[-~]{1,2}>>?", "[←-⇿➔-➾⟵-⟿▶►]", "-{1,3}", ">", "~", "\\?", "@", "#", "(?<=\\s)to(?!\\S)");

    private static final String NAME =
            "(?:(?:" + Head.NUMBER + ")\\s*+)?(<[^<>|]{1,200}>'*+|\\p{L}[-\\p{L}\\p{N}_']{0,200}?)";
    private static final Pattern NO_SIGN = Pattern.compile(NAME + "(\\s)\\s*+");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    /** The share of the lines that must begin alike, and of their left sides that must be used. */
    private static final double MOST = 0.6;

    /** A colon or an equals sign is a terminal if at most this share of the lines has it after the first word. */
    private static final double FEW = 0.25;

    private Arrows() {}

    static PlainText supply(PlainText text, Remarks remarks) {
        List<Line> lines = Line.all(text).stream()
                .filter(line -> !line.text().matches("[|%;].*|[\\d\\s]++"))
                .toList();
        List<Head> heads =
                lines.stream().flatMap(line -> Head.of(line).stream()).toList();
        boolean prolog = heads.size() > 1
                && heads.stream()
                        .allMatch(head -> text.text()
                                .startsWith(":-", Math.max(0, head.rest().start() - 1)));
        if (!prolog
                && (heads.size() > FEW * lines.size() || heads.stream().anyMatch(head -> startsRule(head, lines)))) {
            return text;
        }
        for (String sign : SIGNS) {
            Map<Line, MatchResult> found = find(lines, Pattern.compile(NAME + "\\s*+(" + sign + ")"));
            if (areRules(found, lines, false)) {
                MatchResult first = found.values().iterator().next();
                remarks.chose(Choice.OTHER_ARROW, text.span(first.start(2), first.end(2)), first.group(2));
                return text.replace(List.copyOf(found.values()), 2, head -> "→");
            }
        }
        Map<Line, MatchResult> found = withoutSymbolLists(find(lines, NO_SIGN), lines);
        if (!areRules(found, lines, true)) {
            return text;
        }
        remarks.chose(Choice.NO_ARROW, lines.get(0).span());
        return text.replace(List.copyOf(found.values()), 2, head -> "→");
    }

    /** Whether a head is beyond doubt: it has a clear arrow, a colon that touches its name, or lines hang under it. */
    private static boolean startsRule(Head head, List<Line> lines) {
        return head.hasClearArrow()
                || (head.rest().isEmpty()
                        && head.span().end() + 1 == head.rest().span().start()
                        && !Titles.isTitleWord(head.name()))
                || lines.get(lines.size() - 1).indentation() > head.rest().indentation();
    }

    /** The match on each line that has one. */
    private static Map<Line, MatchResult> find(List<Line> lines, Pattern head) {
        Map<Line, MatchResult> found = new LinkedHashMap<>();
        for (Line line : lines) {
            Matcher matcher = line.matcher(head);
            if (matcher.lookingAt()) {
                found.put(line, matcher.toMatchResult());
            }
        }
        return found;
    }

    /** Above rules without arrows may stand a line with all nonterminals, and under it one with the terminals. */
    private static Map<Line, MatchResult> withoutSymbolLists(Map<Line, MatchResult> found, List<Line> lines) {
        Set<String> names = names(found);
        if (lines.size() > 3 && names.size() > 3) {
            Set<String> listed = SPACES.splitAsStream(lines.get(0).text()).collect(Collectors.toSet());
            Set<String> next = SPACES.splitAsStream(lines.get(1).text()).collect(Collectors.toSet());
            if (names.stream().filter(listed::contains).count() + 1 >= names.size()
                    && next.stream().noneMatch(listed::contains)) {
                found.remove(lines.get(0));
                found.remove(lines.get(1));
            }
        }
        return found;
    }

    /** Prose has first words too, but those of rules come back on the right sides. */
    private static boolean areRules(Map<Line, MatchResult> found, List<Line> lines, boolean inWords) {
        if (found.size() < 2 || found.size() < MOST * lines.size()) {
            return false;
        }
        Set<String> used = found.entrySet().stream()
                .map(rule -> rule.getKey().from(rule.getValue().end()).text())
                .flatMap(right -> Prose.symbols(right, !inWords))
                .collect(Collectors.toSet());
        Set<String> names = names(found);
        long usedNames =
                names.stream().filter(name -> used.contains(Head.nameOf(name))).count();
        return usedNames > 0 && usedNames >= MOST * (names.size() - 1);
    }

    private static Set<String> names(Map<Line, MatchResult> found) {
        return found.values().stream().map(head -> head.group(1)).collect(Collectors.toSet());
    }
}
