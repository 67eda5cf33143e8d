package pl0.theory.grammar.transform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Recursion;
import pl0.theory.grammar.Rule;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Symbol;
import pl0.theory.grammar.read.Limit;

/** Removes empty rules: each rule that uses a nullable symbol is written with it and without it. */
final class EmptyRules {
    private EmptyRules() {}

    /** Afterwards no rule of a left-recursive nonterminal holds a nullable symbol. Other empty rules stay. */
    static void removeAroundLeftRecursion(Workbench bench) {
        Set<String> vanishing = nullableAroundLeftRecursion(bench.grammar());
        if (vanishing.isEmpty()) {
            return;
        }
        List<String> changed = new ArrayList<>();
        for (String name : bench.nonterminals()) {
            Stream<List<Symbol>> variants = bench.of(name).stream()
                    .flatMap(right -> variants(right, vanishing).stream())
                    .filter(right -> !right.isEmpty() || !vanishing.contains(name));
            if (bench.set(name, variants)) {
                changed.add(name);
            }
        }
        if (vanishing.contains(bench.start())) { // The empty sentence must stay in the language.
            List<Symbol> old = List.of(Symbol.nonterminal(bench.start()));
            changed.add(0, bench.newStart());
            bench.set(bench.start(), Stream.of(old, List.of()));
        }
        bench.note(
                Remark.EMPTY_RULES.with(Remark.list(bench.nonterminals().stream()
                        .filter(vanishing::contains)
                        .toList())),
                changed);
        UselessSymbols.dropUnproductive(bench);
    }

    private static Set<String> nullableAroundLeftRecursion(Grammar grammar) {
        Sets sets = new Sets(grammar);
        Deque<Integer> pending = new ArrayDeque<>(Recursion.left(sets).nonterminals());
        Set<Integer> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            for (Rule rule : grammar.rulesOf(pending.pop())) {
                rule.right().stream().filter(sets::nullable).filter(seen::add).forEach(pending::push);
            }
        }
        return seen.stream().filter(sets::nullable).map(grammar::name).collect(Collectors.toSet());
    }

    private static Set<List<Symbol>> variants(List<Symbol> right, Set<String> vanishing) {
        Set<List<Symbol>> variants = Set.of(List.of());
        for (Symbol symbol : right) {
            Set<List<Symbol>> longer = new LinkedHashSet<>();
            for (List<Symbol> variant : variants) {
                longer.add(Workbench.joined(variant, List.of(symbol)));
                if (!symbol.isTerminal() && vanishing.contains(symbol.name())) {
                    longer.add(variant);
                }
            }
            Workbench.check(Limit.RULES, longer.size());
            variants = longer;
        }
        return variants;
    }
}
