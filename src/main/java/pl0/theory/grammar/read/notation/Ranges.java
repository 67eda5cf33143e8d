package pl0.theory.grammar.read.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;

/** Spells out what textbooks shorten to {@code a | b | ... | z}. */
public final class Ranges {
    /** In this order, {@code a | b | ... | Y | Z} passes through z and A. */
    private static final List<String> ALPHABETS = List.of(
            "0123456789",
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ",
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private static final Pattern GLUED = Pattern.compile("(\\w?)(\\.{2,6}|[-~])(\\w?)");

    private Ranges() {}

    /** Writes an alternative such as {@code 2...6}, {@code B...} or {@code a-z} with bars around the dots. */
    public static ScannedRule cutApart(ScannedRule rule, Names names) {
        List<Token> tokens = rule.tokens();
        List<Token> cut = new ArrayList<>();
        for (int start = 0, end; start <= tokens.size(); start = end + 1) {
            for (end = start; end < tokens.size() && !tokens.get(end).is(Kind.BAR); ) {
                end++;
            }
            String before = start > 1 ? tokens.get(start - 2).text() : "";
            String after = end + 1 < tokens.size() ? tokens.get(end + 1).text() : "";
            cut.addAll(cutApart(tokens.subList(start, end), before, after, names));
            cut.addAll(tokens.subList(end, Math.min(end + 1, tokens.size())));
        }
        return rule.with(cut);
    }

    private static List<Token> cutApart(List<Token> alternative, String before, String after, Names names) {
        Matcher range = GLUED.matcher(alternative.stream()
                .map(token -> token.is(Kind.TEXT)
                                || (token.is(Kind.QUOTED) && token.text().matches("\\w"))
                        ? token.text()
                        : "?")
                .collect(Collectors.joining()));
        if (!range.matches()) {
            return alternative;
        }
        String from = range.group(1);
        String to = range.group(3);
        boolean usual = List.of("az", "AZ", "09", "19").contains(from + to) && !names.has(from) && !names.has(to);
        if (!(range.group(2).startsWith(".") || usual)
                || between(from.isEmpty() ? before : from, to.isEmpty() ? after : to)
                        .isEmpty()) {
            return alternative;
        }
        List<Token> cut = new ArrayList<>();
        Token first = alternative.get(0);
        if (!from.isEmpty()) {
            cut.addAll(List.of(first.as(first.kind(), from), first.as(Kind.BAR, "|")));
        }
        cut.add(first.as(Kind.TEXT, "..."));
        if (!to.isEmpty()) {
            cut.addAll(List.of(first.as(Kind.BAR, "|"), first.as(first.kind(), to)));
        }
        return cut;
    }

    public static ScannedRule spellOut(ScannedRule rule, Remarks remarks) {
        List<Token> tokens = rule.tokens();
        List<Token> spelled = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean dots = token.is(Kind.TEXT)
                    && token.text().matches("\\.{2,6}")
                    && at >= 2
                    && at + 2 < tokens.size()
                    && rule.standsAlone(at - 2)
                    && rule.standsAlone(at)
                    && rule.standsAlone(at + 2);
            String between =
                    dots ? between(tokens.get(at - 2).text(), tokens.get(at + 2).text()) : "";
            if (between.isEmpty()) {
                spelled.add(token);
                continue;
            }
            remarks.chose(
                    Choice.RANGE,
                    token.span(),
                    tokens.get(at - 2).text(),
                    tokens.get(at + 2).text());
            for (int i = 0; i < between.length(); i++) {
                if (i > 0) {
                    spelled.add(token.as(Kind.BAR, "|"));
                }
                spelled.add(token.as(Kind.TERMINAL, between.substring(i, i + 1)));
            }
        }
        return rule.with(spelled);
    }

    private static String between(String from, String to) {
        for (String alphabet : ALPHABETS) {
            int first = alphabet.indexOf(from);
            int last = alphabet.indexOf(to);
            if (from.length() == 1 && to.length() == 1 && first >= 0 && first < last) {
                return alphabet.substring(first + 1, last);
            }
        }
        return "";
    }
}
