package pl0.theory.regex.lexer;

import java.util.List;
import java.util.Map;

/**
 * What a file of rules says.
 *
 * @param rules in order; none after an error
 * @param conditions how many start conditions there are
 * @param atEnd for a start condition, the error rule that applies if the text ends in it
 * @param unmatched the rule of a character that no other matches
 */
public record RuleSet(List<Rule> rules, int conditions, Map<Integer, Rule> atEnd, Rule unmatched) {
    static RuleSet of(List<Rule> rules) {
        return new RuleSet(rules, 1, Map.of(), Rule.ILLEGAL);
    }
}
