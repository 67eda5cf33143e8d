package pl0.opt;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;

/** A block dominates another if every path from the entry to the other goes through it. */
public final class Dominators {
    private final List<@Nullable BitSet> strict;

    public Dominators(FlowGraph graph) {
        strict = new Problem().solve(graph);
    }

    public boolean isReachable(BasicBlock block) {
        return strict.get(block.number()) != null;
    }

    public boolean dominates(BasicBlock first, BasicBlock second) {
        BitSet dominators = strict.get(second.number());
        return dominators != null && (first == second || dominators.get(first.number()));
    }

    private static final class Problem implements DataFlow<BitSet> {
        @Override
        public @Nullable BitSet initial(BasicBlock block) {
            return block.number() == 0 ? new BitSet() : null;
        }

        @Override
        public BitSet transfer(BasicBlock block, BitSet before) {
            BitSet after = (BitSet) before.clone();
            after.set(block.number());
            return after;
        }

        @Override
        public @Nullable BitSet meet(BasicBlock block, BitSet known, BitSet arriving) {
            BitSet both = (BitSet) known.clone();
            both.and(arriving);
            return both.equals(known) ? null : both;
        }
    }
}
