package pl0.theory.grammar.transform;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import pl0.theory.grammar.Symbol;

/** Turns {@code A -> α β | α γ} into {@code A -> α A'} and {@code A' -> β | γ}, until no two alternatives begin alike. */
final class LeftFactoring {
    private LeftFactoring() {}

    static void apply(Workbench bench) {
        Deque<String> pending = new ArrayDeque<>(bench.nonterminals());
        while (!pending.isEmpty()) {
            String name = pending.pop();
            bench.of(name).stream()
                    .filter(right -> !right.isEmpty())
                    .collect(Collectors.groupingBy(right -> right.get(0), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(alike -> alike.size() > 1)
                    .forEach(alike -> pending.push(factor(bench, name, alike)));
        }
    }

    /** Gives the new nonterminal. */
    private static String factor(Workbench bench, String name, List<List<Symbol>> alike) {
        List<Symbol> prefix = alike.stream().reduce(LeftFactoring::commonPrefix).orElseThrow();
        String primed = bench.fresh(name);
        List<Symbol> factored = Workbench.joined(prefix, List.of(Symbol.nonterminal(primed)));
        bench.set(name, bench.of(name).stream().map(right -> right.indexOf(prefix.get(0)) == 0 ? factored : right));
        bench.set(
                primed,
                alike.stream()
                        .map(right -> right.subList(prefix.size(), right.size()))
                        .sorted(Comparator.comparing(List::isEmpty)));
        String text = prefix.stream().map(Symbol::name).collect(Collectors.joining(" "));
        bench.note(Remark.FACTOR.with(text, name), List.of(name, primed));
        return primed;
    }

    private static List<Symbol> commonPrefix(List<Symbol> one, List<Symbol> other) {
        int length = 0;
        while (length < one.size() && length < other.size() && one.get(length).equals(other.get(length))) {
            length++;
        }
        return one.subList(0, length);
    }
}
