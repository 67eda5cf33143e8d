package pl0.view.parsing;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.lr.Conflict;
import pl0.theory.grammar.lr.Entry;
import pl0.theory.grammar.lr.Item;
import pl0.theory.grammar.lr.LrTable;
import pl0.theory.grammar.lr.ShortestInputs;

/** Explains each conflict: its entries with their items, a shortest input that reaches it, and what settles it. */
final class ConflictReport {
    private static final int MOST_LISTED = 200;
    private static final String INDENT = "  ";

    private final LrTable table;
    private final Grammar grammar;
    private final Language language;
    private final ShortestInputs inputs;
    private final List<String> lines = new ArrayList<>();

    private ConflictReport(LrTable table, Language language) {
        this.table = table;
        this.grammar = table.grammar();
        this.language = language;
        this.inputs = new ShortestInputs(table.automaton());
    }

    /** Open conflicts come first, so that settled ones never crowd them out. */
    static List<String> of(LrTable table, Neighbourhood shown, Language language) {
        ConflictReport report = new ConflictReport(table, language);
        int listed = 0;
        for (boolean settled : List.of(false, true)) {
            List<Conflict> conflicts = table.conflicts()
                    .filter(conflict -> shown.isCentral(conflict.state()) && conflict.isSettled() == settled)
                    .limit(MOST_LISTED - listed)
                    .toList();
            conflicts.forEach(report::explain);
            listed += conflicts.size();
        }
        if (listed < table.conflictCount()) {
            report.startParagraph(
                    Wording.MORE_CONFLICTS.with(table.conflictCount() - listed).in(language));
        }
        return report.lines.isEmpty() ? List.of(Wording.NO_CONFLICTS.in(language)) : report.lines;
    }

    private void startParagraph(String line) {
        lines.addAll(lines.isEmpty() ? List.of(line) : List.of("", line));
    }

    private void explain(Conflict conflict) {
        Wording kind = switch (conflict.entries().get(0).kind()) {
            case SHIFT -> Wording.SHIFT_REDUCE;
            case REDUCE -> Wording.REDUCE_REDUCE;
            case ACCEPT -> Wording.ACCEPT_REDUCE;
        };
        String terminal = grammar.label(conflict.terminal());
        startParagraph(kind.with(conflict.state(), terminal).in(language));
        for (Entry entry : conflict.entries()) {
            for (Item item : table.items(conflict, entry)) {
                lines.add(INDENT + String.format("%-5s ", entry) + item.text(grammar));
            }
        }
        List<Integer> read = inputs.input(conflict.state());
        String input = (read.isEmpty() ? "" : grammar.text(read) + " ") + "· " + terminal;
        lines.add(INDENT + Wording.SHORTEST_INPUT.whole(language, input));
        if (conflict.settlement() != Conflict.Settlement.NONE) {
            lines.add(INDENT + settlement(conflict));
        }
    }

    private String settlement(Conflict conflict) {
        Wording reason = conflict.settlement() == Conflict.Settlement.PREFER_SHIFT
                ? Wording.BY_PREFERENCE
                : conflict.settlement() == Conflict.Settlement.PRECEDENCE
                        ? Wording.BY_PRECEDENCE
                        : Wording.BY_ASSOCIATIVITY;
        String left = String.join(
                " / ", conflict.choices().stream().map(Entry::toString).toList());
        return (conflict.isSettled() ? Wording.SETTLED : Wording.PARTLY_SETTLED)
                .with(reason, left.isEmpty() ? Wording.ERROR : left)
                .in(language);
    }
}
