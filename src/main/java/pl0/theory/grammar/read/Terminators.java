package pl0.theory.grammar.read;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Span;
import pl0.theory.grammar.read.Token.Kind;

/** Takes off the {@code ;} or {@code .} with which some notations end a rule, where it is no terminal. */
final class Terminators {
    private Terminators() {}

    static List<Draft> strip(List<Draft> drafts, ReadOptions options, Remarks remarks) {
        List<Draft> cut = drafts.stream().map(Terminators::withFinalStopApart).toList();
        boolean quotesTerminals = Draft.tokens(cut).anyMatch(token -> token.is(Kind.QUOTED));
        boolean quotesParentheses = Ebnf.quotes(cut, "(");
        boolean everywhere = options.notation() != ReadOptions.Notation.BNF && endAlike(cut, quotesTerminals);
        // Courses that quote their parentheses alone also end some rules with a real semicolon.
        boolean bareElsewhere = cut.stream()
                .flatMap(draft ->
                        draft.tokens().stream().limit(Math.max(0, draft.tokens().size() - 1)))
                .anyMatch(token -> token.isBare(";"));
        boolean doubtful = options.notation() != ReadOptions.Notation.BNF
                && !bareElsewhere
                && (quotesTerminals || usuallyEndsRules(cut));
        List<Draft> stripped = new ArrayList<>();
        for (int at = 0; at < cut.size(); at++) {
            Draft draft = cut.get(at);
            String last = last(draft);
            boolean yacc = draft.arrow().equals(":") && quotesTerminals && last.equals(";");
            boolean wirth = Ebnf.isEbnf(draft, options) && quotesParentheses && !bareElsewhere && last.matches("[;.]");
            if (yacc || wirth || (everywhere && !last.isEmpty())) {
                if (!yacc) {
                    remarks.chose(Choice.TERMINATOR, place(draft), last);
                }
                stripped.add(draft.with(draft.tokens().subList(0, draft.tokens().size() - 1)));
            } else {
                if (last.equals(";") && doubtful) {
                    remarks.chose(Choice.FINAL_SEMICOLON, place(draft), remarks.line(place(draft)));
                }
                stripped.add(drafts.get(at));
            }
        }
        return stripped;
    }

    /** Whether all rules end with one sign. As in a sentence, the last may have a full stop instead. */
    private static boolean endAlike(List<Draft> drafts, boolean quotesTerminals) {
        String sign = last(drafts.get(0));
        String end = last(drafts.get(drafts.size() - 1));
        if (sign.isEmpty()
                || !drafts.stream()
                        .limit(drafts.size() - 1)
                        .allMatch(draft -> last(draft).equals(sign))
                || !(end.equals(sign) || end.equals(".") || (end.isEmpty() && sign.equals(",") && drafts.size() > 2))) {
            return false;
        }
        boolean hasBars = Draft.tokens(drafts).anyMatch(token -> token.is(Kind.BAR));
        return drafts.size() > 2
                || (drafts.size() > 1 && hasBars)
                || (quotesTerminals && drafts.get(0).arrow().endsWith("="));
    }

    /** Whether the notation is one that has final semicolons, or most of the rules have one. */
    private static boolean usuallyEndsRules(List<Draft> drafts) {
        long ended = drafts.stream().filter(draft -> last(draft).equals(";")).count();
        return !List.of("->", "→", "=>").contains(drafts.get(0).arrow()) || (ended > 1 && 2 * ended > drafts.size());
    }

    /** That of the last token. */
    private static Span place(Draft draft) {
        return draft.tokens().get(draft.tokens().size() - 1).span();
    }

    private static String last(Draft draft) {
        List<Token> tokens = draft.tokens();
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).isBare(";.,")
                ? tokens.get(tokens.size() - 1).text()
                : "";
    }

    private static Draft withFinalStopApart(Draft draft) {
        List<Token> tokens = new ArrayList<>(draft.tokens());
        Token last = tokens.isEmpty() ? null : tokens.remove(tokens.size() - 1);
        if (last == null || !last.is(Kind.TEXT) || !last.text().matches(".*[^.]\\.")) {
            return draft;
        }
        tokens.add(last.as(Kind.TEXT, last.text().substring(0, last.text().length() - 1)));
        tokens.add(new Token(Kind.TEXT, ".", last.span(), false));
        return draft.with(tokens);
    }
}
