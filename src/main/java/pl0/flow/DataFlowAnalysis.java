package pl0.flow;

import org.jspecify.annotations.Nullable;

/**
 * A data-flow problem over blocks of type {@code B} and facts of type {@code F}. A block's <em>input</em> is its IN if
 * the problem goes forward and its OUT if it goes backward; its <em>output</em> is the other one.
 *
 * <p>Facts are compared with {@code equals}, and no method may change a fact that it is given. Null stands for "not
 * reached", the top of every lattice.
 */
public interface DataFlowAnalysis<B, F> {
    Direction direction();

    /**
     * The block's input before any neighbour's fact is merged into it. At the graph's entry or exit this is the
     * textbook's boundary condition. Elsewhere it is the fact that {@link #merge} ignores (the empty set for a union, the
     * full set for an intersection), or null to leave the block out until a fact reaches it.
     */
    @Nullable
    F start(B block);

    /** The textbook's meet: what holds where two paths come together at the block. */
    F merge(B block, F known, F arriving);

    /** The block's output, given its input. */
    F transfer(B block, F input);

    /**
     * What the block's output becomes on one edge, or null if control never takes that edge.
     *
     * @param edge the position among the block's successors; going backward, among its predecessors
     */
    default @Nullable F along(B block, int edge, F output) {
        return output;
    }
}
