package pl0.theory.grammar.read.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Limit;
import pl0.theory.grammar.read.Remarks;

/**
 * Cuts apart rules that share a line, as in {@code S→aA, A→b}. A second arrow may also be a terminal, as in C, so it
 * starts a rule only after something that looks like a left side.
 */
public final class SharedLines {
    private static final Pattern NEXT_RULE = Pattern.compile("(?<=[^\\s|])(\\s*+[,;.、]\\s*+|\\s++)((?:" + Head.NUMBER
            + ")?\\s*+(" + Head.NAME + ")\\s*+(" + Head.ARROW + "))");
    private static final Pattern LIKE_NONTERMINAL = Pattern.compile("[<\\p{Lu}\\p{IsHan}].*");

    private static final Pattern QUOTED = Pattern.compile("(?<!\\w)(['\"])[^\\s'\"]{1,200}\\1");

    private SharedLines() {}

    public static List<Line> cut(List<Line> lines, Remarks remarks) {
        Set<String> firstOnALine = lines.stream()
                .flatMap(line -> Head.of(line).stream())
                .map(Head::name)
                .collect(Collectors.toSet());
        boolean quotesTerminals =
                lines.stream().anyMatch(line -> line.matcher(QUOTED).find());
        List<Line> cut = new ArrayList<>();
        for (Line line : lines) {
            cut.addAll(Head.of(line)
                    .map(head -> cut(line, head, firstOnALine, quotesTerminals, remarks))
                    .orElse(List.of(line)));
        }
        return cut;
    }

    private static List<Line> cut(
            Line line, Head head, Set<String> firstOnALine, boolean quotesTerminals, Remarks remarks) {
        List<Line> pieces = new ArrayList<>();
        Line rest = line;
        boolean punctuated = false;
        Matcher next = head.rest().matcher(NEXT_RULE);
        while (next.find()) {
            String gap = next.group(1);
            String name = Head.nameOf(next.group(3));
            if (!next.group(4).replace(" ", "").equals(head.arrow())) {
                continue;
            }
            boolean setOff = !gap.equals(" ") || next.start(2) < next.start(3);
            boolean likeNonterminal = LIKE_NONTERMINAL.matcher(next.group(3)).matches();
            boolean starts = head.hasClearArrow()
                    ? (setOff && (likeNonterminal || !gap.contains(".")))
                            || (likeNonterminal && (name.equals(head.name()) || !firstOnALine.contains(name)))
                    : gap.matches("\\s*+[;.]\\s*+") && quotesTerminals;
            if (starts) {
                // After a colon or an equals sign, a final semicolon is the notation's own, and goes later.
                pieces.add(rest.upTo(head.hasClearArrow() ? next.start() : next.end(1)));
                rest = line.from(next.start(2));
                punctuated |= head.hasClearArrow() && !gap.isBlank();
                remarks.chose(Choice.SEVERAL_RULES, line.span(), remarks.line(line.span()));
                remarks.check(Limit.RULES, pieces.size(), line.span());
            } else if (head.hasClearArrow()) {
                remarks.chose(Choice.SECOND_ARROW, line.span(), remarks.line(line.span()));
            }
        }
        pieces.add(punctuated && rest.text().matches(".*[,;.]") ? rest.upTo(rest.end() - 1) : rest);
        return pieces;
    }
}
