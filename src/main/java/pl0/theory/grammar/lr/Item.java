package pl0.theory.grammar.lr;

import java.util.StringJoiner;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Rule;

/**
 * A rule with a dot in it: what stands before the dot is on the parser's stack.
 *
 * @param number counts all items of the grammar, rule by rule, so that moving the dot adds one
 * @param next the symbol after the dot, or -1
 */
public record Item(int number, Rule rule, int dot, int next) {
    public boolean isComplete() {
        return next < 0;
    }

    /** Such as {@code E -> E · + T}. */
    public String text(Grammar grammar) {
        StringJoiner text =
                new StringJoiner(" ").add(grammar.label(rule.left())).add("->");
        rule.right().subList(0, dot).forEach(symbol -> text.add(grammar.label(symbol)));
        text.add("·");
        rule.right().subList(dot, rule.length()).forEach(symbol -> text.add(grammar.label(symbol)));
        return text.toString();
    }
}
