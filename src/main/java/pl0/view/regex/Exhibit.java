package pl0.view.regex;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl0.render.model.Graph;
import pl0.render.model.Table;
import pl0.source.Phrase;
import pl0.theory.regex.Budget;
import pl0.theory.regex.Limits;
import pl0.theory.regex.TooLarge;

/** One automaton for a screen: its size, its picture if that can be drawn, and as much of its table as fits. */
public final class Exhibit {
    private final Phrase title;
    private final int states;
    private final List<Phrase> size;
    private final Function<Budget, Graph> graph;
    private final Function<Budget, StateTable> table;
    private final Limits limits;

    public Exhibit(
            Phrase title,
            int states,
            List<Phrase> size,
            Function<Budget, Graph> graph,
            Function<Budget, StateTable> table,
            Limits limits) {
        this.title = title;
        this.states = states;
        this.size = size;
        this.graph = graph;
        this.table = table;
        this.limits = limits;
    }

    public Phrase title() {
        return title;
    }

    public int states() {
        return states;
    }

    /** Sentences that count its states. */
    public List<Phrase> size() {
        return size;
    }

    public Optional<Graph> picture() {
        return Extent.READABLE.drawn(states, limits, graph);
    }

    /**
     * The graph with every state, even if it is too large to draw.
     *
     * @throws TooLarge past the limits
     */
    public Graph wholeGraph() {
        return graph.apply(new Budget(limits.steps()));
    }

    /** The start of the table, or all of a small one. Empty if even the automaton's edges are too many. */
    public Optional<Table> firstRows() {
        return Extent.READABLE.within(limits, budget -> table.apply(budget).first(Extent.MOST_ROWS));
    }

    /**
     * The table with every row.
     *
     * @throws TooLarge past the limits
     */
    public Table wholeTable() {
        return table.apply(new Budget(limits.steps())).whole();
    }
}
