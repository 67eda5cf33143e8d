package pl0.flow;

import java.util.List;

/** Whether facts travel with the flow of control or against it. */
public enum Direction {
    /** A block's IN comes from its predecessors, and its OUT from its IN. */
    FORWARD,
    /** A block's OUT comes from its successors, and its IN from its OUT. */
    BACKWARD;

    /** The blocks that this one gets facts from. */
    <B> List<B> sources(Digraph<B> graph, B block) {
        return this == FORWARD ? graph.predecessors(block) : graph.successors(block);
    }

    /** The blocks that this one gives facts to. */
    <B> List<B> targets(Digraph<B> graph, B block) {
        return this == FORWARD ? graph.successors(block) : graph.predecessors(block);
    }
}
