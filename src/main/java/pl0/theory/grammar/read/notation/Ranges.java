package pl0.theory.grammar.read.notation;

import java.util.ArrayList;
import java.util.List;
import pl0.theory.grammar.read.Choice;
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

    private Ranges() {}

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
                    spelled.add(token.as(Kind.BAR));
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
