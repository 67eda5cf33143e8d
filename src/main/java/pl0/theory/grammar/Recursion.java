package pl0.theory.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finds nonterminals that derive themselves at the left end ({@code A =>+ A α}), or alone ({@code A =>+ A}). */
public final class Recursion {
    /** A nonterminal in a rule, with nothing before it that cannot vanish. */
    public record Link(Rule rule, int position) {
        public int target() {
            return rule.symbol(position);
        }
    }

    private final Grammar grammar;
    private final List<List<Link>> links = new ArrayList<>();
    private final Map<Integer, Map<Integer, Link>> searches = new HashMap<>();

    private Recursion(Sets sets, boolean alone) {
        grammar = sets.grammar();
        IntStream.range(0, grammar.symbolCount()).forEach(symbol -> links.add(new ArrayList<>()));
        for (Rule rule : grammar.rules()) {
            for (int at = 0; at < rule.length(); at++) {
                if (!grammar.isTerminal(rule.symbol(at))
                        && (!alone || sets.nullable(rule.right().subList(at + 1, rule.length())))) {
                    links.get(rule.left()).add(new Link(rule, at));
                }
                if (!sets.nullable(rule.symbol(at))) {
                    break;
                }
            }
        }
    }

    public static Recursion left(Sets sets) {
        return new Recursion(sets, false);
    }

    public static Recursion cycles(Sets sets) {
        return new Recursion(sets, true);
    }

    /** Breadth first: each nonterminal that one leads to, with the last link of a shortest way there. */
    private Map<Integer, Link> search(int from) {
        return searches.computeIfAbsent(from, start -> {
            Map<Integer, Link> reached = new HashMap<>();
            Deque<Integer> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty()) {
                for (Link link : links.get(pending.remove())) {
                    if (reached.putIfAbsent(link.target(), link) == null) {
                        pending.add(link.target());
                    }
                }
            }
            return reached;
        });
    }

    public boolean leadToEachOther(int one, int other) {
        return search(one).containsKey(other) && search(other).containsKey(one);
    }

    /** Those that lead to themselves. */
    public List<Integer> nonterminals() {
        return grammar.nonterminals().stream()
                .filter(symbol -> leadToEachOther(symbol, symbol))
                .toList();
    }

    /** Shortest chains from a nonterminal back to itself, enough of them to pass through each that has one. */
    public List<List<Link>> chains() {
        List<List<Link>> chains = new ArrayList<>();
        BitSet shown = new BitSet();
        for (int start : nonterminals()) {
            List<Link> chain = new ArrayList<>();
            int at = start;
            do {
                chain.add(Objects.requireNonNull(search(start).get(at)));
                at = chain.get(chain.size() - 1).rule().left();
            } while (at != start);
            if (!shown.get(start) || chain.size() == 1) {
                Collections.reverse(chain);
                chain.forEach(link -> shown.set(link.target()));
                chains.add(chain);
            }
        }
        return chains;
    }
}
