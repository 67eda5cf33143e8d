package pl0.theory.grammar.read.notation;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Span;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;
import pl0.theory.grammar.read.Token.Kind;

/** Takes off the {@code ;} or {@code .} with which some notations end a rule, where it is no terminal. */
public final class Terminators {
    private Terminators() {}

    public static List<ScannedRule> strip(List<ScannedRule> rules, ReadOptions options, Remarks remarks) {
        List<ScannedRule> cut =
                rules.stream().map(Terminators::withFinalStopApart).toList();
        boolean quotesTerminals = ScannedRule.tokens(cut).anyMatch(token -> token.is(Kind.QUOTED));
        boolean quotesParentheses = Ebnf.quotes(cut, "(");
        boolean everywhere = options.notation() != ReadOptions.Notation.BNF && endAlike(cut, quotesTerminals);
        // Courses that quote their parentheses alone also end some rules with a real semicolon.
        boolean bareElsewhere = cut.stream()
                .flatMap(rule ->
                        rule.tokens().stream().limit(Math.max(0, rule.tokens().size() - 1)))
                .anyMatch(token -> token.isBare(";"));
        boolean doubtful = options.notation() != ReadOptions.Notation.BNF
                && !bareElsewhere
                && (quotesTerminals || usuallyEndsRules(cut));
        // A full stop after the first rule alone is the one that ends a Pascal program.
        boolean endsProgram = cut.size() > 2
                && last(cut.get(0)).equals(".")
                && cut.stream().skip(1).noneMatch(rule -> last(rule).equals("."));
        List<ScannedRule> stripped = new ArrayList<>();
        for (int at = 0; at < cut.size(); at++) {
            ScannedRule rule = cut.get(at);
            String last = last(rule);
            boolean yacc = rule.arrow().equals(":") && quotesTerminals && last.equals(";");
            boolean wirth = Ebnf.isEbnf(rule, options)
                    && quotesParentheses
                    && !bareElsewhere
                    && last.matches(endsProgram ? ";" : "[;.]");
            if (yacc || wirth || (everywhere && !last.isEmpty())) {
                if (!yacc) {
                    remarks.chose(Choice.TERMINATOR, place(rule), last);
                }
                stripped.add(rule.with(rule.tokens().subList(0, rule.tokens().size() - 1)));
            } else {
                if (last.equals(";") && doubtful) {
                    remarks.chose(Choice.FINAL_SEMICOLON, place(rule), remarks.line(place(rule)));
                } else if (last.equals(".")
                        && !endsProgram
                        && !rule.standsAlone(rule.tokens().size() - 1)
                        && options.notation() != ReadOptions.Notation.BNF) {
                    remarks.chose(Choice.FINAL_STOP, place(rule), remarks.line(place(rule)));
                }
                stripped.add(rules.get(at));
            }
        }
        return stripped;
    }

    /** Whether all rules end with one sign. As in a sentence, the last may have a full stop instead. */
    private static boolean endAlike(List<ScannedRule> rules, boolean quotesTerminals) {
        String sign = last(rules.get(0));
        String end = last(rules.get(rules.size() - 1));
        if (sign.isEmpty()
                || !rules.stream()
                        .limit(rules.size() - 1)
                        .allMatch(rule -> last(rule).equals(sign))
                || !(end.equals(sign) || end.equals(".") || (end.isEmpty() && sign.equals(",") && rules.size() > 2))) {
            return false;
        }
        boolean hasBars = ScannedRule.tokens(rules).anyMatch(token -> token.is(Kind.BAR));
        return rules.size() > 2
                || (rules.size() > 1 && hasBars)
                || (quotesTerminals && rules.get(0).arrow().endsWith("="));
    }

    /** Whether the notation is one that has final semicolons, or most of the rules have one. */
    private static boolean usuallyEndsRules(List<ScannedRule> rules) {
        long ended = rules.stream().filter(rule -> last(rule).equals(";")).count();
        return !List.of("->", "→", "=>").contains(rules.get(0).arrow()) || (ended > 1 && 2 * ended > rules.size());
    }

    /** That of the last token. */
    private static Span place(ScannedRule rule) {
        return rule.tokens().get(rule.tokens().size() - 1).span();
    }

    private static String last(ScannedRule rule) {
        List<Token> tokens = rule.tokens();
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).isBare(";.,")
                ? tokens.get(tokens.size() - 1).text()
                : "";
    }

    private static ScannedRule withFinalStopApart(ScannedRule rule) {
        List<Token> tokens = new ArrayList<>(rule.tokens());
        Token last = tokens.isEmpty() ? null : tokens.remove(tokens.size() - 1);
        if (last == null || !last.is(Kind.TEXT) || !last.text().matches(".*[^.]\\.")) {
            return rule;
        }
        tokens.add(last.as(Kind.TEXT, last.text().substring(0, last.text().length() - 1)));
        tokens.add(new Token(Kind.TEXT, ".", last.span(), false));
        return rule.with(tokens);
    }
}
