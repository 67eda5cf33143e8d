package pl0.theory.grammar.read.notation;

import java.util.List;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;
import pl0.theory.grammar.read.Token;

/** A bar before the first alternative either follows an empty one, as in Yacc, or only lines the alternatives up. */
public final class LeadingBars {
    private LeadingBars() {}

    public static List<ScannedRule> strip(List<ScannedRule> rules, Remarks remarks) {
        List<ScannedRule> leading = rules.stream().filter(LeadingBars::leads).toList();
        boolean layout = isLayout(leading, rules, remarks);
        leading.stream()
                .filter(rule -> !needsEmpty(rule))
                .findFirst()
                .ifPresent(rule -> remarks.chose(
                        layout ? Choice.BAR_IS_LAYOUT : Choice.BAR_AFTER_EMPTY,
                        rule.tokens().get(0).span(),
                        rule.left()));
        return rules.stream()
                .map(rule -> layout && leads(rule)
                        ? rule.with(rule.tokens().subList(1, rule.tokens().size()))
                        : rule)
                .toList();
    }

    private static boolean leads(ScannedRule rule) {
        return !rule.tokens().isEmpty() && rule.tokens().get(0).is(Token.Kind.BAR);
    }

    /** It is layout if it is the habit of the file: most rules with a choice have it, and list several alternatives. */
    private static boolean isLayout(List<ScannedRule> leading, List<ScannedRule> rules, Remarks remarks) {
        boolean yacc = leading.stream()
                .anyMatch(rule -> rule.arrow().equals(":")
                        && rule.tokens().get(rule.tokens().size() - 1).isBare(";"));
        boolean ownLines = leading.stream()
                .allMatch(rule -> remarks.line(rule.tokens().get(0).span()) > remarks.line(rule.span()));
        long choices =
                rules.stream().filter(rule -> rule.alternatives().size() > 1).count();
        long lists =
                leading.stream().filter(rule -> rule.alternatives().size() > 2).count();
        return leading.size() >= (ownLines ? 2 : 3)
                && 2L * leading.size() > choices
                && (2 * lists > leading.size() || leading.size() == rules.size())
                && (!yacc || leading.size() == rules.size())
                && leading.stream().noneMatch(LeadingBars::needsEmpty);
    }

    /** Whether each other alternative is recursive, so that the rule derives nothing without the empty one. */
    private static boolean needsEmpty(ScannedRule rule) {
        return rule.alternatives().stream()
                .skip(1)
                .allMatch(alternative -> alternative.stream()
                        .anyMatch(token -> rule.left().length() == 1
                                ? token.text().contains(rule.left())
                                : token.text().equals(rule.left())));
    }
}
