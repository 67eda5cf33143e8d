package pl0.theory.grammar.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl0.source.Source;
import pl0.source.Terminal;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.Production;
import pl0.theory.grammar.Symbol;

/** Writes a grammar's rules as a file that {@link GrammarReader} reads back to the same rules. */
public final class GrammarWriter {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][-\\p{L}\\p{N}_]*+'*+");
    private static final Pattern PLAIN_TERMINAL = Pattern.compile("[\\p{L}\\p{N}_]++|[(),;]|[-+*/%&^~!?<>=:.]++");
    private static final Pattern MEANS_MORE = Pattern.compile("(?i)ε|λ|eps|epsilon|empty|.*(//|/\\*|->|\\.\\.).*");
    private static final int WIDTH = 100;

    private final Set<String> nonterminals;
    private final boolean quoteAll;

    private GrammarWriter(Set<String> nonterminals, boolean quoteAll) {
        this.nonterminals = nonterminals;
        this.quoteAll = quoteAll;
    }

    /** Terminals are bare, as in a textbook, unless the reader would then take the file for something else. */
    public static List<String> lines(Grammar grammar) {
        Set<String> names = grammar.nonterminals().stream().map(grammar::name).collect(Collectors.toSet());
        List<String> bare = new GrammarWriter(names, false).write(grammar);
        Reading reading = GrammarReader.read(new Source("", String.join("\n", bare)), ReadOptions.DEFAULT);
        boolean same = reading.diagnostics().isEmpty()
                && reading.grammar().map(GrammarWriter::rules).equals(Optional.of(rules(grammar)));
        return same ? bare : new GrammarWriter(names, true).write(grammar);
    }

    /** The alternatives of each nonterminal, in order. */
    public static Map<String, List<List<Symbol>>> rules(Grammar grammar) {
        return grammar.productions().stream()
                .collect(Collectors.groupingBy(
                        Production::left,
                        LinkedHashMap::new,
                        Collectors.mapping(Production::right, Collectors.toList())));
    }

    /** One nonterminal's alternatives on one line, for people. */
    public static String line(String left, List<List<Symbol>> alternatives) {
        GrammarWriter writer = new GrammarWriter(Set.of(), false);
        return nonterminal(left) + " -> " + String.join(" | ", writer.texts(alternatives));
    }

    private List<String> write(Grammar grammar) {
        Map<String, List<List<Symbol>>> rules = rules(grammar);
        List<String> lines = new ArrayList<>();
        if (grammar.start() != grammar.rules().get(0).left()) {
            lines.add("%start " + nonterminal(grammar.declarations().start()));
        }
        if (grammar.declarations().preferShift()) {
            lines.add("%prefer shift");
        }
        int widest = rules.keySet().stream()
                .mapToInt(name -> Terminal.width(nonterminal(name)))
                .max()
                .orElse(0);
        rules.forEach((name, alternatives) -> {
            String head = nonterminal(name) + " ".repeat(widest - Terminal.width(nonterminal(name))) + " -> ";
            String line = head + String.join(" | ", texts(alternatives));
            String broken = head + String.join("\n" + " ".repeat(widest + 2) + "| ", texts(alternatives));
            lines.addAll((line.length() <= WIDTH ? line : broken).lines().toList());
        });
        return lines;
    }

    private List<String> texts(List<List<Symbol>> alternatives) {
        return alternatives.stream()
                .map(right -> right.isEmpty()
                        ? "ε"
                        : right.stream()
                                .map(symbol ->
                                        symbol.isTerminal() ? terminal(symbol.name()) : nonterminal(symbol.name()))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    /** A final prime stands outside the brackets. */
    private static String nonterminal(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : name.replaceFirst("(.+?)('{0,9})$", "<$1>$2");
    }

    private String terminal(String name) {
        if (!quoteAll
                && PLAIN_TERMINAL.matcher(name).matches()
                && !MEANS_MORE.matcher(name).matches()
                && !nonterminals.contains(name)) {
            return name;
        }
        return name.contains("'") ? '"' + name + '"' : "'" + name + "'";
    }
}
