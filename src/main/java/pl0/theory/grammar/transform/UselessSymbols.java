package pl0.theory.grammar.transform;

import java.util.List;
import java.util.Set;
import pl0.source.Phrase;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Usefulness;

/** Drops the nonterminals that are part of no sentence's derivation. */
final class UselessSymbols {
    private UselessSymbols() {}

    /** The order matters: a rule that goes with an unproductive symbol may have been the only way to another. */
    static void drop(Workbench bench) {
        dropUnproductive(bench);
        Grammar grammar = bench.grammar();
        drop(
                bench,
                Usefulness.of(grammar).unreachable().stream().map(grammar::name).toList(),
                Remark.UNREACHABLE);
    }

    static void dropUnproductive(Workbench bench) {
        Grammar grammar = bench.grammar();
        Set<Integer> unproductive = Set.copyOf(Usefulness.of(grammar).unproductive());
        drop(
                bench,
                bench.nonterminals().stream()
                        .filter(name -> bench.of(name).isEmpty() || unproductive.contains(grammar.nonterminal(name)))
                        .toList(),
                Remark.UNPRODUCTIVE);
    }

    private static void drop(Workbench bench, List<String> names, Phrase why) {
        if (!names.isEmpty()) {
            bench.remove(names);
            bench.note(why.with(Remark.list(names)), List.of());
        }
    }
}
