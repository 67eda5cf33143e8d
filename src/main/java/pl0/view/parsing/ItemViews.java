package pl0.view.parsing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.render.model.Cell;
import pl0.render.model.Column;
import pl0.render.model.Edge;
import pl0.render.model.Graph;
import pl0.render.model.Mark;
import pl0.render.model.Node;
import pl0.render.model.Row;
import pl0.render.model.Table;
import pl0.source.Interruption;
import pl0.source.Language;
import pl0.theory.grammar.Grammar;
import pl0.theory.grammar.lr.Item;
import pl0.theory.grammar.lr.LrTable;
import pl0.theory.grammar.lr.State;

/** The item sets, as a table and as the automaton. Items and lookaheads recur in many states, so each is written once. */
final class ItemViews {
    private static final int LONGEST_REPEATED = 10;

    private final LrTable table;
    private final Grammar grammar;
    private final Neighbourhood shown;
    private final boolean abridged;
    private final Map<Integer, Cell> items = new HashMap<>();
    private final Map<BitSet, Cell> lookaheads = new HashMap<>();

    ItemViews(LrTable table, Neighbourhood shown, boolean abridged) {
        this.abridged = abridged;
        this.table = table;
        this.grammar = table.grammar();
        this.shown = shown;
    }

    Table table(Language language) {
        List<Column> columns = new ArrayList<>(
                List.of(Wording.STATE.text(language), Wording.ITEM.text(language), Wording.NEXT.text(language)));
        boolean looksAhead = !shown.states().get(0).lookaheads().isEmpty();
        if (looksAhead) {
            columns.add(Wording.LOOKAHEAD.text(language));
        }
        Cell ditto = Cell.of(Wording.AS_ABOVE.in(language));
        List<Row> rows = new ArrayList<>();
        for (State state : shown.states()) {
            Interruption.notice();
            for (int i = 0; i < state.items().size(); i++) {
                Item item = state.items().get(i);
                Cell name = i == 0 ? Cell.of(name(state.number())) : Cell.EMPTY;
                Cell next = item.isComplete() ? Cell.EMPTY : Cell.of(name(state.next(item.next())));
                List<Cell> cells = looksAhead
                        ? List.of(name, item(item), next, isRepeated(state, i) ? ditto : lookahead(state, i))
                        : List.of(name, item(item), next);
                rows.add(new Row(cells, null, item.rule().span(), Mark.NONE));
            }
        }
        return new Table(columns, rows);
    }

    /** How many terminals the column of lookaheads lists. */
    long lookaheadCount() {
        long count = 0;
        for (State state : shown.states()) {
            for (int i = 0; i < state.lookaheads().size(); i++) {
                count += isRepeated(state, i) ? 0 : state.lookaheads().get(i).cardinality();
            }
        }
        return count;
    }

    /** Nobody can see that two long sets are the same, so the second says it. */
    private boolean isRepeated(State state, int index) {
        BitSet set = state.lookaheads().get(index);
        return abridged
                && index > 0
                && set.cardinality() > LONGEST_REPEATED
                && set.equals(state.lookaheads().get(index - 1));
    }

    /** A neighbour shows only its kernel, and only its arrows to the centre. */
    Graph graph() {
        Graph.Builder graph = Graph.going(Graph.Direction.RIGHT);
        for (State state : shown.states()) {
            Interruption.notice();
            int number = state.number();
            graph.add(Node.box(name(number), name(number), lines(state))
                    .asStart(number == 0)
                    .marked(
                            table.hasConflict(number)
                                    ? Mark.CONFLICT
                                    : number == shown.centre() ? Mark.HIGHLIGHTED : Mark.NONE));
            state.transitions().forEach((symbol, target) -> {
                if (shown.isCentral(number) || shown.isCentral(target)) {
                    graph.add(Edge.of(name(number), name(target), grammar.label(symbol)));
                }
            });
        }
        return graph.build();
    }

    private List<String> lines(State state) {
        int count = shown.isCentral(state.number()) ? state.items().size() : state.kernelSize();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String item = item(state.items().get(i)).text();
            lines.add(
                    state.lookaheads().isEmpty()
                            ? item
                            : item + ", " + lookahead(state, i).text());
        }
        if (count < state.items().size()) {
            lines.add("...");
        }
        return lines;
    }

    private Cell item(Item item) {
        return items.computeIfAbsent(item.number(), number -> Cell.of(item.text(grammar)));
    }

    /** With spaces between the terminals, since a comma or a slash may be one of them. */
    private Cell lookahead(State state, int index) {
        return lookaheads.computeIfAbsent(
                state.lookaheads().get(index),
                set -> Cell.of(
                        String.join(" ", set.stream().mapToObj(grammar::label).toList())));
    }

    private static String name(int state) {
        return "I" + state;
    }
}
