package pl0.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** A natural loop: a header, and all blocks that can reach a back edge to it without passing through it. */
public final class Loop<B> {
    private final Digraph<B> graph;
    private final B header;
    private final BitSet members = new BitSet();
    private final List<B> blocks = new ArrayList<>();

    /** The loop of one back edge, or of several with the same header. Unreachable blocks are left out. */
    public Loop(Digraph<B> graph, Dominators<B> dominators, List<Edge<B>> backEdges) {
        this.graph = graph;
        this.header = backEdges.get(0).to();
        members.set(graph.number(header));
        Deque<B> work = new ArrayDeque<>();
        for (Edge<B> edge : backEdges) {
            work.add(edge.from());
        }
        while (!work.isEmpty()) {
            B block = work.remove();
            if (!contains(block) && dominators.isReachable(block)) {
                members.set(graph.number(block));
                work.addAll(graph.predecessors(block));
            }
        }
        for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
            blocks.add(graph.blocks().get(i));
        }
    }

    /** One loop for each header, in the graph's order. In structured code, a loop so comes before those inside it. */
    public static <B> List<Loop<B>> findAll(Digraph<B> graph) {
        List<Loop<B>> loops = new ArrayList<>();
        if (!mayHaveCycle(graph)) {
            return loops;
        }
        Dominators<B> dominators = new Dominators<>(graph);
        for (B header : graph.blocks()) {
            List<Edge<B>> backEdges = dominators.backEdgesTo(header);
            if (!backEdges.isEmpty()) {
                loops.add(new Loop<>(graph, dominators, backEdges));
            }
        }
        return loops;
    }

    /** A quick test that saves finding the dominators: if every edge leads to a later block, there is no cycle. */
    private static <B> boolean mayHaveCycle(Digraph<B> graph) {
        for (B block : graph.blocks()) {
            List<B> successors = graph.successors(block);
            for (int edge = 0; edge < successors.size(); edge++) {
                if (graph.number(successors.get(edge)) <= graph.number(block)) {
                    return true;
                }
            }
        }
        return false;
    }

    public B header() {
        return header;
    }

    /** In the graph's order. */
    public List<B> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public boolean contains(B block) {
        return members.get(graph.number(block));
    }

    /** The edges from outside to the header. */
    public List<Edge<B>> entries() {
        List<Edge<B>> entries = new ArrayList<>();
        for (B predecessor : graph.predecessors(header)) {
            if (!contains(predecessor)) {
                entries.add(new Edge<>(predecessor, header));
            }
        }
        return entries;
    }

    /** The edges that leave the loop. */
    public List<Edge<B>> exits() {
        List<Edge<B>> exits = new ArrayList<>();
        for (B block : blocks) {
            for (B successor : graph.successors(block)) {
                if (!contains(successor)) {
                    exits.add(new Edge<>(block, successor));
                }
            }
        }
        return exits;
    }
}
