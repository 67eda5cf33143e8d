package pl0.theory.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable context-free grammar. Symbols are numbers, so that sets of them are bit sets: first the terminals in the
 * order of their first use, then the end marker, then the nonterminals in the order of their first rules.
 */
public final class Grammar {
    private final List<Production> productions;
    private final Declarations declarations;
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<Symbol, Integer> numbers = new HashMap<>();
    private final int endMarker;
    private final boolean hasAddedStart;
    private final List<Rule> rules;
    private final List<List<Rule>> alternatives;

    /** The start symbol is a nonterminal even if it has no rule. */
    public Grammar(List<Production> productions, Declarations declarations) {
        this(productions, declarations, false);
    }

    private Grammar(List<Production> productions, Declarations declarations, boolean hasAddedStart) {
        this.hasAddedStart = hasAddedStart;
        this.productions = List.copyOf(productions);
        this.declarations = declarations;
        Set<Symbol> all = new LinkedHashSet<>();
        productions.forEach(production -> all.add(Symbol.nonterminal(production.left())));
        productions.forEach(production -> all.addAll(production.right()));
        all.add(Symbol.nonterminal(declarations.start()));
        all.stream().filter(Symbol::isTerminal).forEach(this::number);
        endMarker = symbols.size();
        symbols.add(Symbol.terminal(declarations.endMarker()));
        all.stream().filter(symbol -> !symbol.isTerminal()).forEach(this::number);

        List<Rule> numbered = new ArrayList<>();
        List<List<Rule>> byLeft = new ArrayList<>();
        symbols.forEach(symbol -> byLeft.add(new ArrayList<>()));
        Integer accepting = declarations.acceptingRule();
        List<Production> inOrder = new ArrayList<>(productions);
        if (accepting != null) {
            inOrder.sort(Comparator.comparing(production -> !production.left().equals(declarations.start())));
        }
        for (Production production : inOrder) {
            Rule rule = numbered((accepting == null ? 1 : accepting) + numbered.size(), production);
            numbered.add(rule);
            byLeft.get(rule.left()).add(rule);
        }
        rules = List.copyOf(numbered);
        alternatives = byLeft.stream().map(List::copyOf).toList();
    }

    private void number(Symbol symbol) {
        numbers.put(symbol, symbols.size());
        symbols.add(symbol);
    }

    private Rule numbered(int number, Production production) {
        String decisive = production.prec() != null
                ? production.prec()
                : production.right().stream()
                        .filter(Symbol::isTerminal)
                        .map(Symbol::name)
                        .reduce("", (earlier, later) -> later);
        return new Rule(
                number,
                nonterminal(production.left()),
                production.right().stream().map(this::find).toList(),
                production.span(),
                declarations.precedences().get(decisive),
                production.action());
    }

    /** This grammar with the start rule {@code S' -> S} as rule 0, unless it has one. All other numbers stay. */
    public Grammar augmented() {
        if (declarations.acceptingRule() != null) {
            return this;
        }
        String name = declarations.start() + "'";
        while (nonterminal(name) >= 0 || terminal(name) >= 0) {
            name += "'";
        }
        List<Production> more = new ArrayList<>(productions);
        more.add(new Production(
                name, List.of(symbol(start())), rulesOf(start()).get(0).span()));
        return new Grammar(more, declarations.augmented(name, declarations.endMarker(), 0), true);
    }

    /** Whether an LR parser accepts where it would reduce by this rule. */
    public boolean accepts(Rule rule) {
        return declarations.acceptingRule() != null && rule.left() == start();
    }

    /** The rule {@code S' -> S}, if the file has it. Unlike an added one, it is part of trees and derivations. */
    public @Nullable Rule writtenAcceptingRule() {
        return declarations.acceptingRule() == null || hasAddedStart ? null : rules.get(0);
    }

    public List<Production> productions() {
        return productions;
    }

    public Declarations declarations() {
        return declarations;
    }

    public int start() {
        return nonterminal(declarations.start());
    }

    /** The last terminal. No rule holds it. */
    public int endMarker() {
        return endMarker;
    }

    /** With the end marker. This is also the number of the first nonterminal. */
    public int terminalCount() {
        return endMarker + 1;
    }

    public int symbolCount() {
        return symbols.size();
    }

    public boolean isTerminal(int symbol) {
        return symbol <= endMarker;
    }

    /** With the end marker. */
    public List<Integer> terminals() {
        return IntStream.range(0, terminalCount()).boxed().toList();
    }

    public List<Integer> nonterminals() {
        return IntStream.range(terminalCount(), symbolCount()).boxed().toList();
    }

    /** The number of the terminal with a name, or -1. It never finds the end marker. */
    public int terminal(String name) {
        return find(Symbol.terminal(name));
    }

    /** The number of the nonterminal with a name, or -1. */
    public int nonterminal(String name) {
        return find(Symbol.nonterminal(name));
    }

    private int find(Symbol symbol) {
        return numbers.getOrDefault(symbol, -1);
    }

    public Symbol symbol(int symbol) {
        return symbols.get(symbol);
    }

    /** Without quotes or angle brackets. */
    public String name(int symbol) {
        return symbols.get(symbol).name();
    }

    /** The name for people: in brackets or quotes where it could be taken for several symbols, or for another one. */
    public String label(int symbol) {
        String name = name(symbol);
        if (!isTerminal(symbol)) {
            return name.contains(" ") ? "<" + name + ">" : name;
        }
        boolean unclear = name.contains(" ")
                || name.equals("ε")
                || name.equals(declarations.endMarker())
                || nonterminal(name) >= 0;
        return unclear && symbol != endMarker ? "'" + name + "'" : name;
    }

    /** The labels of some symbols with spaces between them, or ε if there are none. */
    public String text(List<Integer> sequence) {
        return sequence.isEmpty() ? "ε" : sequence.stream().map(this::label).collect(Collectors.joining(" "));
    }

    /** Such as {@code E -> E + T}. */
    public String text(Rule rule) {
        return label(rule.left()) + " -> " + text(rule.right());
    }

    /** In the order of their numbers. */
    public List<Rule> rules() {
        return rules;
    }

    public Rule rule(int number) {
        return rules.get(number - rules.get(0).number());
    }

    public List<Rule> rulesOf(int nonterminal) {
        return alternatives.get(nonterminal);
    }

    public @Nullable Precedence precedence(int terminal) {
        return terminal == endMarker ? null : declarations.precedences().get(name(terminal));
    }
}
