package pl0.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;

/** A natural loop: a header, and all blocks that can reach a back edge to it without passing through it. */
public final class Loop {
    private final BasicBlock header;
    private final BitSet members;
    private final List<BasicBlock> blocks = new ArrayList<>();

    private Loop(BasicBlock header, BitSet members, FlowGraph graph) {
        this.header = header;
        this.members = members;
        for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
            blocks.add(graph.blocks().get(i));
        }
    }

    /** In the order of their headers, so a loop comes before those inside it. */
    public static List<Loop> findAll(FlowGraph graph) {
        List<Loop> loops = new ArrayList<>();
        if (!jumpsBack(graph)) {
            return loops;
        }
        Dominators dominators = new Dominators(graph);
        Deque<BasicBlock> work = new ArrayDeque<>();
        for (BasicBlock header : graph.blocks()) {
            for (BasicBlock predecessor : header.predecessors()) {
                if (dominators.dominates(header, predecessor)) {
                    work.add(predecessor);
                }
            }
            if (work.isEmpty()) {
                continue;
            }
            BitSet members = new BitSet();
            members.set(header.number());
            while (!work.isEmpty()) {
                BasicBlock block = work.remove();
                if (!members.get(block.number()) && dominators.isReachable(block)) {
                    members.set(block.number());
                    work.addAll(block.predecessors());
                }
            }
            loops.add(new Loop(header, members, graph));
        }
        return loops;
    }

    private static boolean jumpsBack(FlowGraph graph) {
        for (BasicBlock block : graph.blocks()) {
            if (block.jump() != null && block.successors().get(0).number() <= block.number()) {
                return true;
            }
        }
        return false;
    }

    public BasicBlock header() {
        return header;
    }

    /** In the order of the code. */
    public List<BasicBlock> blocks() {
        return blocks;
    }

    public boolean contains(BasicBlock block) {
        return members.get(block.number());
    }

    List<Edge> entries() {
        List<Edge> entries = new ArrayList<>();
        for (BasicBlock predecessor : header.predecessors()) {
            if (!contains(predecessor)) {
                entries.add(new Edge(predecessor, header));
            }
        }
        return entries;
    }

    List<Edge> exits() {
        List<Edge> exits = new ArrayList<>();
        for (BasicBlock block : blocks) {
            for (BasicBlock successor : block.successors()) {
                if (!contains(successor)) {
                    exits.add(new Edge(block, successor));
                }
            }
        }
        return exits;
    }

    record Edge(BasicBlock from, BasicBlock to) {}
}
