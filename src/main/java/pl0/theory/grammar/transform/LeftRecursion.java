package pl0.theory.grammar.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Recursion;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.Symbol;

/**
 * Removes left recursion by the textbook's algorithm: put the nonterminals in order, substitute the earlier ones at the
 * left end of each, and turn {@code A -> A α | β} into {@code A -> β A'} and {@code A' -> α A' | ε}.
 *
 * <p>That is only sure to work without empty rules and cycles. It often works with them, and gives the answer that a
 * student expects, so they are removed only after it has failed.
 */
final class LeftRecursion {
    private LeftRecursion() {}

    static Workbench remove(Workbench bench, List<String> order) {
        Workbench attempt = bench.copy();
        substituteAndRemove(attempt, order);
        if (Recursion.left(new Sets(attempt.grammar())).nonterminals().isEmpty()) {
            return attempt;
        }
        EmptyRules.removeAroundLeftRecursion(bench);
        mergeCycles(bench);
        substituteAndRemove(bench, order);
        return bench;
    }

    private static void substituteAndRemove(Workbench bench, List<String> wanted) {
        Grammar grammar = bench.grammar();
        Recursion recursion = Recursion.left(new Sets(grammar));
        List<String> recursive =
                recursion.nonterminals().stream().map(grammar::name).toList();
        List<String> order = Stream.concat(wanted.stream().filter(recursive::contains), recursive.stream())
                .distinct()
                .toList();
        if (recursion.chains().stream().anyMatch(chain -> chain.size() > 1)) {
            bench.note(Remark.ORDER.with(Remark.list(order)), List.of());
        }
        for (int i = 0; i < order.size(); i++) {
            String name = order.get(i);
            for (String earlier : order.subList(0, i)) {
                // One that never leads back is harmless where it stands.
                if (recursion.leadToEachOther(grammar.nonterminal(name), grammar.nonterminal(earlier))) {
                    substitute(bench, earlier, name);
                }
            }
            removeDirect(bench, name);
        }
        if (order.stream().anyMatch(name -> bench.of(name).isEmpty())) {
            UselessSymbols.dropUnproductive(bench);
        }
    }

    private static void substitute(Workbench bench, String earlier, String name) {
        if (bench.of(name).stream().anyMatch(right -> begins(right, earlier))) {
            bench.set(
                    name,
                    bench.of(name).stream()
                            .flatMap(right -> begins(right, earlier)
                                    ? bench.of(earlier).stream().map(head -> Workbench.joined(head, rest(right)))
                                    : Stream.of(right)));
            bench.note(Remark.SUBSTITUTE.with(earlier, name), List.of(name));
        }
    }

    private static void removeDirect(Workbench bench, String name) {
        if (bench.set(
                name, bench.of(name).stream().filter(right -> !right.equals(List.of(Symbol.nonterminal(name)))))) {
            bench.note(Remark.SELF.with(name), List.of());
        }
        List<List<Symbol>> alphas = bench.of(name).stream()
                .filter(right -> begins(right, name))
                .map(LeftRecursion::rest)
                .toList();
        List<List<Symbol>> betas =
                bench.of(name).stream().filter(right -> !begins(right, name)).toList();
        if (betas.isEmpty()) {
            bench.set(name, Stream.of()); // The recursion has no way out.
        } else if (!alphas.isEmpty()) {
            String primed = bench.fresh(name);
            List<Symbol> tail = List.of(Symbol.nonterminal(primed));
            bench.set(name, betas.stream().map(beta -> Workbench.joined(beta, tail)));
            bench.set(
                    primed,
                    Stream.concat(alphas.stream().map(alpha -> Workbench.joined(alpha, tail)), Stream.of(List.of())));
            bench.note(Remark.DIRECT.with(name), List.of(name, primed));
        }
    }

    /** Nonterminals that derive each other have the same language, so one of them can do for all. */
    private static void mergeCycles(Workbench bench) {
        Grammar grammar = bench.grammar();
        Recursion cycles = Recursion.cycles(new Sets(grammar));
        List<Integer> left = new ArrayList<>(cycles.nonterminals());
        while (!left.isEmpty()) {
            int first = left.contains(grammar.start()) ? grammar.start() : left.get(0);
            List<Integer> cycle = left.stream()
                    .filter(other -> cycles.leadToEachOther(first, other))
                    .toList();
            left.removeAll(cycle);
            if (cycle.size() > 1) {
                merge(bench, cycle.stream().map(grammar::name).toList(), grammar.name(first));
            }
        }
    }

    private static void merge(Workbench bench, List<String> cycle, String kept) {
        Set<Symbol> members = cycle.stream().map(Symbol::nonterminal).collect(Collectors.toSet());
        List<List<Symbol>> all =
                cycle.stream().flatMap(name -> bench.of(name).stream()).toList();
        cycle.forEach(name -> bench.set(name, Stream.of()));
        List<String> changed = new ArrayList<>();
        for (String name : bench.nonterminals()) {
            Stream<List<Symbol>> renamed = (name.equals(kept) ? all : bench.of(name))
                    .stream()
                            .map(right -> right.stream()
                                    .map(symbol -> members.contains(symbol) ? Symbol.nonterminal(kept) : symbol)
                                    .toList())
                            .filter(right -> !right.equals(List.of(Symbol.nonterminal(name))));
            if (bench.set(name, renamed)) {
                changed.add(name);
            }
        }
        bench.remove(cycle.stream().filter(name -> !name.equals(kept)).toList());
        bench.note(Remark.CYCLE.with(Remark.list(cycle), kept), changed);
    }

    private static boolean begins(List<Symbol> right, String nonterminal) {
        return !right.isEmpty() && right.get(0).equals(Symbol.nonterminal(nonterminal));
    }

    private static List<Symbol> rest(List<Symbol> right) {
        return right.subList(1, right.size());
    }
}
