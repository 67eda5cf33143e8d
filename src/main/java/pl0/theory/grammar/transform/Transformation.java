package pl0.theory.grammar.transform;

import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Symbol;

/** A grammar rewritten to one with the same language, and the steps that led there. */
public record Transformation(Grammar original, List<Step> steps, Grammar result) {
    /** They run in this order. */
    public enum Pass {
        USELESS,
        LEFT_RECURSION,
        LEFT_FACTOR
    }

    /** One step, with the new alternatives of the nonterminals that it changed. */
    public record Step(Phrase text, Map<String, List<List<Symbol>>> rules) {}

    /**
     * Runs some passes.
     *
     * @param order nonterminals to take first when left recursion is removed; the others follow as in the file
     * @throws CannotTransform if the language is empty, or the result too large
     */
    public static Transformation of(Grammar grammar, Set<Pass> passes, List<String> order) {
        Workbench bench = new Workbench(grammar);
        if (passes.contains(Pass.USELESS)) {
            UselessSymbols.drop(bench);
        }
        if (passes.contains(Pass.LEFT_RECURSION)) {
            bench = LeftRecursion.remove(bench, order);
            if (passes.contains(Pass.USELESS)) {
                UselessSymbols.drop(bench); // Substitution may have taken a nonterminal's last use.
            }
        }
        if (passes.contains(Pass.LEFT_FACTOR)) {
            LeftFactoring.apply(bench);
        }
        return new Transformation(grammar, bench.steps(), bench.grammar());
    }
}
