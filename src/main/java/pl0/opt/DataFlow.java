package pl0.opt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;
import pl0.source.Interruption;

/**
 * A data-flow problem over facts of type {@code F}, and the one solver for all such problems: push facts along the
 * edges until nothing changes. Facts are never changed in place. Null is the top of every lattice: "not reached yet".
 */
interface DataFlow<F> {
    default boolean isForward() {
        return true;
    }

    /** What holds before the block to begin with; for a backward problem, after it. */
    @Nullable
    F initial(BasicBlock block);

    F transfer(BasicBlock block, F fact);

    /** What is known on the block's edge of this number; null if control never takes it. */
    default @Nullable F along(BasicBlock block, int edge, F fact) {
        return fact;
    }

    /** What holds at a block given both facts; null if that is just what was {@code known}. */
    @Nullable
    F meet(BasicBlock block, F known, F arriving);

    /** By block number, what holds before each block; for a backward problem, after it. */
    default List<@Nullable F> solve(FlowGraph graph) {
        List<BasicBlock> blocks = graph.blocks();
        List<@Nullable F> facts = new ArrayList<>(Collections.<@Nullable F>nCopies(blocks.size(), null));
        BitSet pending = new BitSet();
        for (BasicBlock block : blocks) {
            facts.set(block.number(), initial(block));
            pending.set(block.number());
        }
        while (!pending.isEmpty()) {
            Interruption.notice();
            // Following the order of the code settles each loop before what comes after it.
            BasicBlock block = blocks.get(isForward() ? pending.nextSetBit(0) : pending.length() - 1);
            pending.clear(block.number());
            F before = facts.get(block.number());
            if (before == null) {
                continue;
            }
            F after = transfer(block, before);
            List<BasicBlock> neighbours = isForward() ? block.successors() : block.predecessors();
            for (int edge = 0; edge < neighbours.size(); edge++) {
                BasicBlock next = neighbours.get(edge);
                F arriving = along(block, edge, after);
                F known = facts.get(next.number());
                F changed = arriving == null || known == null ? arriving : meet(next, known, arriving);
                if (changed != null) {
                    facts.set(next.number(), changed);
                    pending.set(next.number());
                }
            }
        }
        return facts;
    }
}
