package pl0.theory.grammar.read.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.Remarks;

/** Takes away what a README or a report adds to its rules: fences, emphasis, escapes and numbers. */
final class Markup {
    private static final Pattern DATA = Pattern.compile(
            "\\s*+(?:[\\[{][\\[{\\s]*+(['\"])[^'\"\\n]*+\\1\\s*+:|\\w++\\s*+=\\s*+\\{\\s*+(['\"])[^'\"\\n]*+\\2\\s*+:\\s*+\\[)");
    private static final String BEFORE_ARROW = "(?=[ \\t]*+(?:" + Head.CLEAR_ARROW + "))";
    private static final String LINE_START = "(?m)^[ \\t]*+(?:(?:" + Head.NUMBER + "|[-*+>] )[ \\t]*+)?";
    private static final Pattern INLINE_CODE =
            Pattern.compile("(?m)(" + LINE_START + ")`([^`\\n]{1,200}(?:->|→|::=)[^`\\n]{0,2000}+)`[ \\t]*+$");
    private static final Pattern ESCAPED_HEAD =
            Pattern.compile(LINE_START + "(?:&lt;|\\*\\*\\p{L}|\\\\<|[^\\s>]{1,200} ?-&gt;)");
    private static final Pattern ESCAPE = Pattern.compile("&(?:lt|gt|amp);|\\\\[<>|*_\\[\\]]");
    private static final Map<String, String> ENTITIES = Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&");
    private static final Pattern LINE_BREAK = Pattern.compile("(?m)(?:<br ?/?>|(?<=[^\\s|>=:→] )\\\\)[ \\t]*+$");

    /** What may stand around a nonterminal in place of angle brackets. */
    private static final List<String> WRAPPERS = List.of("【 】", "《 》", "[ ]", "{ }", "** **", "* *", "` `", "\" \"");

    private static final Pattern LENTICULAR = Pattern.compile("(?<!['\"])[【】]|[【】](?!['\"])");
    private static final Pattern HASH = Pattern.compile("(?m)^[ \\t]*+#|'\\\\L'");
    private static final Pattern HASH_BULLET = Pattern.compile("#");
    private static final Pattern FINAL_NUMBER =
            Pattern.compile("(?m)(?<=[^\\s|>→=:])[ \\t]++[(\\[](\\d{1,4})[)\\]][ \\t]*+$");

    private Markup() {}

    static PlainText strip(PlainText file, Remarks remarks) {
        if (DATA.matcher(file.text()).lookingAt()) {
            throw remarks.stop(Problem.DATA_FILE, Line.all(file).get(0).span());
        }
        PlainText text = file.replace(INLINE_CODE, code -> code.group(1) + code.group(code.groupCount()));
        if (ESCAPED_HEAD.matcher(text.text()).find()) {
            text = text.replace(
                    ESCAPE,
                    escape ->
                            ENTITIES.getOrDefault(escape.group(), escape.group().substring(1)));
        }
        if (LINE_BREAK.matcher(text.text()).results().count() > 1
                && !text.text().matches("(?s).*<br>[ \\t]*+[-:=→].*")) {
            text = text.replace(LINE_BREAK, lineBreak -> "");
        }
        for (String wrapper : WRAPPERS) {
            text = withAngleBrackets(text, wrapper);
        }
        text = text.replace(LENTICULAR, bracket -> bracket.group().equals("【") ? "[" : "]");
        return withoutHashBullets(withoutMarkdownProse(text, remarks), remarks);
    }

    /** If a left side is wrapped, as in {@code **expr** -> ...}, that name is a nonterminal wherever it is wrapped so. */
    private static PlainText withAngleBrackets(PlainText text, String wrapper) {
        int space = wrapper.indexOf(' ');
        if (!text.text().contains(wrapper.substring(0, space))) {
            return text;
        }
        String wrapped = Pattern.quote(wrapper.substring(0, space)) + "(\\p{L}[-\\p{L}\\p{N}_' ]{0,200}+)"
                + Pattern.quote(wrapper.substring(space + 1));
        Set<String> names = Pattern.compile(LINE_START + wrapped + BEFORE_ARROW)
                .matcher(text.text())
                .results()
                .map(head -> head.group(1))
                .collect(Collectors.toSet());
        boolean emphasis = wrapper.startsWith("**") || wrapper.startsWith("`");
        return names.isEmpty()
                ? text
                : text.replace(
                        Pattern.compile(wrapped),
                        name -> names.contains(name.group(1))
                                ? "<" + name.group(1) + ">"
                                : emphasis ? name.group(1) : name.group());
    }

    /** Where fenced blocks hold rules, the other blocks are examples, and the text between them is prose. */
    private static PlainText withoutMarkdownProse(PlainText text, Remarks remarks) {
        List<List<Line>> stretches = new ArrayList<>(List.of(new ArrayList<>())); // Every second one is fenced.
        for (Line line : Line.all(text)) {
            if (line.text().startsWith("```")) {
                stretches.add(new ArrayList<>());
            } else {
                stretches.get(stretches.size() - 1).add(line);
            }
        }
        if (stretches.size() == 1) {
            return text;
        }
        boolean clear = Line.all(text).stream().anyMatch(Head::isClear);
        Set<Integer> withRules = IntStream.range(0, stretches.size())
                .filter(at -> at % 2 == 1
                        && stretches.get(at).stream()
                                .anyMatch(line -> clear
                                        ? Head.isClear(line)
                                        : Head.of(line).isPresent()))
                .boxed()
                .collect(Collectors.toSet());
        Set<Integer> skipped = new HashSet<>();
        for (int at = 0; at < stretches.size() && !withRules.isEmpty(); at++) {
            List<Line> stretch = stretches.get(at);
            if (!withRules.contains(at) && (at % 2 == 1 || stretch.stream().noneMatch(Head::isClear))) {
                for (Line line : stretch) {
                    if (!line.text().startsWith("%") && !Titles.namesTheStart(line)) {
                        skipped.add(line.start());
                        remarks.chose(Choice.MARKDOWN, line.span());
                    }
                }
            }
        }
        return skipped.isEmpty()
                ? text
                : text.replace(Line.CONTENT, line -> skipped.contains(line.start()) ? "" : line.group());
    }

    /** Some courses begin each rule with a hash, and write {@code '\L'} for ε. Such a file has no other rules. */
    private static PlainText withoutHashBullets(PlainText text, Remarks remarks) {
        if (!text.text().contains("#")) {
            return text;
        }
        List<Line> heads = Line.all(text).stream()
                .filter(line -> Head.of(line.after(HASH_BULLET)).isPresent())
                .toList();
        if (heads.size() < 2
                || !heads.stream().allMatch(line -> line.text().startsWith("#"))
                || Line.all(text).stream().anyMatch(line -> line.text().matches("[^#|].*(->|→).*|(:|->|→|=).*"))) {
            return text;
        }
        remarks.chose(Choice.HASH_BULLET, heads.get(0).span());
        return text.replace(HASH, hash -> hash.group().endsWith("#") ? "" : "ε");
    }

    /** Numbers that count the lines from 0 or 1, as in {@code S→aA [1]}, are no terminals. */
    static PlainText withoutFinalNumbers(PlainText text, Remarks remarks) {
        List<MatchResult> found = FINAL_NUMBER.matcher(text.text()).results().toList();
        List<Integer> numbers =
                found.stream().map(number -> Integer.valueOf(number.group(1))).toList();
        if (numbers.size() < 2
                || numbers.get(0) > 1
                || IntStream.range(1, numbers.size()).anyMatch(at -> numbers.get(at) != numbers.get(0) + at)
                || numbers.size() + 1
                        < Line.all(text).stream().filter(Head::isClear).count()) {
            return text;
        }
        remarks.chose(
                Choice.FINAL_NUMBER,
                text.span(found.get(0).start(1), found.get(0).end(1)));
        return text.replace(FINAL_NUMBER, number -> "");
    }
}
