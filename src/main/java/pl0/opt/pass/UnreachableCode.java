package pl0.opt.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;
import pl0.ir.Quad;

/** Removes the blocks that no path from the entry reaches. */
public final class UnreachableCode {
    private UnreachableCode() {}

    public static List<Quad> run(List<Quad> quads) {
        List<BasicBlock> blocks = FlowGraph.of(quads).blocks();
        BitSet reached = new BitSet();
        Deque<BasicBlock> work = new ArrayDeque<>(blocks.subList(0, 1));
        while (!work.isEmpty()) {
            BasicBlock block = work.remove();
            if (!reached.get(block.number())) {
                reached.set(block.number());
                work.addAll(block.successors());
            }
        }
        List<Quad> kept = new ArrayList<>(quads.size());
        for (BasicBlock block : blocks) {
            if (reached.get(block.number())) {
                kept.addAll(block.quads());
            }
        }
        return kept;
    }
}
