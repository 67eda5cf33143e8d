package pl0.theory.grammar.transform;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl0.source.Interruption;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.theory.grammar.Declarations;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Production;
import pl0.theory.grammar.Symbol;
import pl0.theory.grammar.read.GrammarWriter;
import pl0.theory.grammar.read.Limit;

/** A grammar while it is being rewritten, with a record of the steps. It refuses to grow past what can be read back. */
final class Workbench {
    private static final int MOST_PRIMES = 3;

    private final Declarations declarations;
    private final Map<String, List<List<Symbol>>> rules;
    private final List<String> order;
    private final Set<String> taken = new HashSet<>();
    private final List<Transformation.Step> steps = new ArrayList<>();
    private String start;

    Workbench(Grammar grammar) {
        declarations = grammar.declarations();
        start = declarations.start();
        rules = GrammarWriter.rules(grammar);
        order = new ArrayList<>(rules.keySet());
        IntStream.range(0, grammar.symbolCount()).mapToObj(grammar::name).forEach(taken::add);
    }

    Workbench copy() {
        Workbench copy = new Workbench(grammar());
        copy.taken.addAll(taken);
        copy.steps.addAll(steps);
        return copy;
    }

    Grammar grammar() {
        List<Production> productions = order.stream()
                .flatMap(left -> of(left).stream().map(right -> new Production(left, right, new Span(0, 0))))
                .toList();
        return new Grammar(
                productions, new Declarations(start, declarations.endMarker(), Map.of(), declarations.preferShift()));
    }

    List<Transformation.Step> steps() {
        return List.copyOf(steps);
    }

    List<String> nonterminals() {
        return List.copyOf(order);
    }

    List<List<Symbol>> of(String nonterminal) {
        return rules.getOrDefault(nonterminal, List.of());
    }

    String start() {
        return start;
    }

    /** A new start symbol, which has no rules yet. */
    String newStart() {
        start = fresh(start);
        order.remove(start);
        order.add(0, start);
        return start;
    }

    /** A new nonterminal, named after another and placed below it: E', E'', E''', then E_4. */
    String fresh(String origin) {
        String stem = origin.replaceFirst("(?<=.)'++$", "");
        String name = origin;
        int place = order.indexOf(origin);
        for (int number = 1; taken.contains(name); number++) {
            place = Math.max(place, order.indexOf(name));
            name = number <= MOST_PRIMES ? stem + "'".repeat(number) : stem + "_" + number;
        }
        check(Limit.NAME, name.length());
        taken.add(name);
        order.add(place + 1, name);
        check(Limit.NONTERMINALS, order.size());
        return name;
    }

    /** Gives whether this changes anything. */
    boolean set(String nonterminal, Stream<List<Symbol>> alternatives) {
        Interruption.notice();
        Set<List<Symbol>> distinct = new LinkedHashSet<>();
        alternatives.forEach(right -> {
            distinct.add(List.copyOf(right));
            check(Limit.RULE_LENGTH, right.size());
            check(Limit.RULES, distinct.size());
        });
        List<List<Symbol>> before = rules.put(nonterminal, List.copyOf(distinct));
        boolean changed = !of(nonterminal).equals(before);
        if (changed) {
            check(Limit.RULES, rules.values().stream().mapToInt(List::size).sum());
            check(
                    Limit.SYMBOLS,
                    rules.values().stream()
                            .flatMap(List::stream)
                            .mapToInt(List::size)
                            .sum());
        }
        return changed;
    }

    /** Takes out some nonterminals, and the rules that use them. */
    void remove(Collection<String> nonterminals) {
        if (nonterminals.contains(start)) {
            throw new CannotTransform(Remark.EMPTY_LANGUAGE.with(start));
        }
        Set<Symbol> gone = nonterminals.stream().map(Symbol::nonterminal).collect(Collectors.toSet());
        order.removeAll(nonterminals);
        nonterminals.forEach(rules::remove);
        rules.replaceAll((left, alternatives) -> alternatives.stream()
                .filter(right -> right.stream().noneMatch(gone::contains))
                .toList());
    }

    void note(Phrase text, Collection<String> changed) {
        Map<String, List<List<Symbol>>> shown = new LinkedHashMap<>();
        changed.stream().filter(name -> !of(name).isEmpty()).forEach(name -> shown.put(name, of(name)));
        steps.add(new Transformation.Step(text, shown));
    }

    static void check(Limit limit, int count) {
        if (count > limit.most()) {
            throw new CannotTransform(Remark.TOO_LARGE.with(limit.most(), limit));
        }
    }

    static List<Symbol> joined(List<Symbol> head, List<Symbol> tail) {
        return Stream.concat(head.stream(), tail.stream()).toList();
    }
}
