package pl0.theory.grammar.read.symbols;

import java.util.List;
import java.util.regex.Pattern;
import pl0.theory.grammar.read.Choice;
import pl0.theory.grammar.read.Names;
import pl0.theory.grammar.read.Problem;
import pl0.theory.grammar.read.ReadOptions;
import pl0.theory.grammar.read.Remarks;
import pl0.theory.grammar.read.ScannedRule;

/** Finds left sides that look like one name but are several symbols, as in the context-sensitive {@code bB→bb}. */
public final class LeftSides {
    private static final Pattern SMALL_THEN_CAPITAL = Pattern.compile("[A-Z]?[a-z0-9]{1,2}[A-Z][A-Za-z]?");
    private static final Pattern FEW_LETTERS = Pattern.compile("[A-Z][A-Za-z]{1,2}");

    private LeftSides() {}

    /** Only a file in letters, whose start symbol is one capital, can have them without a space. */
    public static void check(List<ScannedRule> rules, Names names, ReadOptions options, Remarks remarks) {
        boolean inLetters =
                options.spacing() == null ? !Symbols.isSpaced(rules) : options.spacing() == ReadOptions.Spacing.LETTERS;
        if (!inLetters || !Names.isLetter(rules.get(0).left())) {
            return;
        }
        for (ScannedRule rule : rules) {
            String left = rule.left();
            if (!rule.bracketed() && SMALL_THEN_CAPITAL.matcher(left).matches()) {
                throw remarks.stop(Problem.NOT_CONTEXT_FREE, rule.span(), left);
            } else if (!rule.bracketed()
                    && FEW_LETTERS.matcher(left).matches()
                    && left.chars().filter(Character::isUpperCase).allMatch(c -> names.has(Character.toString(c)))) {
                remarks.chose(Choice.ONE_NAME, rule.span(), left);
            }
        }
    }
}
