package pl0.theory.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import pl0.source.Source;
import pl0.source.Span;
import pl0.theory.grammar.read.GrammarReader;
import pl0.theory.grammar.read.ReadOptions;

/** Grammars for tests, and their languages by brute force. */
public final class Grammars {
    private Grammars() {}

    public static Grammar read(String text) {
        return GrammarReader.read(new Source("test", text), ReadOptions.DEFAULT)
                .grammar()
                .orElseThrow();
    }

    /** Up to four nonterminals over a, b and c, with empty rules, cycles and useless symbols as they come. */
    public static Grammar random(Random random) {
        String nonterminals = "SABC".substring(0, 1 + random.nextInt(4));
        String letters = nonterminals + "abc";
        Set<Production> productions = new LinkedHashSet<>();
        for (String left : nonterminals.split("", nonterminals.length())) {
            for (int rules = 1 + random.nextInt(3); rules > 0; rules--) {
                List<Symbol> right = new ArrayList<>();
                for (int length = random.nextInt(4); length > 0; length--) {
                    char letter = letters.charAt(random.nextInt(letters.length()));
                    right.add(new Symbol(String.valueOf(letter), Character.isLowerCase(letter)));
                }
                productions.add(new Production(left, right, new Span(0, 0)));
            }
        }
        return new Grammar(List.copyOf(productions), new Declarations("S"));
    }

    /** All sentences of at most {@code longest} letters, for a grammar whose terminals are single letters. */
    public static Set<String> language(Grammar grammar, int longest) {
        List<Set<String>> strings = new ArrayList<>();
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            strings.add(grammar.isTerminal(symbol) ? Set.of(grammar.name(symbol)) : new HashSet<>());
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Rule rule : grammar.rules()) {
                Set<String> derived = Set.of("");
                for (int symbol : rule.right()) {
                    derived = joined(derived, strings.get(symbol), longest);
                }
                changed |= strings.get(rule.left()).addAll(derived);
            }
        }
        return strings.get(grammar.start());
    }

    private static Set<String> joined(Set<String> heads, Set<String> tails, int longest) {
        Set<String> joined = new HashSet<>();
        for (String head : heads) {
            for (String tail : tails) {
                if (head.length() + tail.length() <= longest) {
                    joined.add(head + tail);
                }
            }
        }
        return joined;
    }

    /** A file whose LR(0) states are the subsets of its nonterminals. */
    public static String exponential(int size) {
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < size; i++) {
            int own = i;
            rules.append("S -> A" + i + "\nA" + i + " -> b" + i);
            IntStream.range(0, size).filter(j -> j != own).forEach(j -> rules.append(" | a" + j + " A" + own));
            rules.append('\n');
        }
        return rules.toString();
    }
}
