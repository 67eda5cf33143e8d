package pl0.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** IN and OUT of each block: what holds at its top and at its bottom. Both are null for a block that was not reached. */
public final class Solution<B, F> {
    private final Digraph<B> graph;
    private final DataFlowAnalysis<B, F> analysis;
    private final List<@Nullable F> inputs;

    Solution(Digraph<B> graph, DataFlowAnalysis<B, F> analysis, List<@Nullable F> inputs) {
        this.graph = graph;
        this.analysis = analysis;
        this.inputs = inputs;
    }

    public @Nullable F in(B block) {
        return analysis.direction() == Direction.FORWARD ? input(block) : output(block);
    }

    public @Nullable F out(B block) {
        return analysis.direction() == Direction.FORWARD ? output(block) : input(block);
    }

    private @Nullable F input(B block) {
        return inputs.get(graph.number(block));
    }

    /** Outputs are computed when asked for. The optimizer never asks, and keeping them would double its tables. */
    private @Nullable F output(B block) {
        F input = input(block);
        return input == null ? null : analysis.transfer(block, input);
    }
}
