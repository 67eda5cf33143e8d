package pl0.opt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * Removes assignments whose value is never used, by an analysis of live variables. An operation that may fail stays,
 * since its failure is part of what the program does.
 */
final class DeadCode implements DataFlow<BitSet> {
    private final Variables variables;

    private DeadCode(Variables variables) {
        this.variables = variables;
    }

    static List<Quad> run(Body body, Effects effects) {
        DeadCode liveness = new DeadCode(new Variables(body, effects));
        FlowGraph graph = FlowGraph.of(body.quads());
        List<@Nullable BitSet> liveOut = liveness.solve(graph);
        List<Quad> kept = new ArrayList<>();
        for (int i = graph.blocks().size() - 1; i > 0; i--) {
            liveness.walkBack(graph.blocks().get(i), Objects.requireNonNull(liveOut.get(i)), kept);
        }
        Collections.reverse(kept);
        return kept;
    }

    /** Gives what is live at the block's top. A dead quadruple makes nothing live, so whole chains die at once. */
    private BitSet walkBack(BasicBlock block, BitSet liveOut, List<Quad> kept) {
        BitSet live = (BitSet) liveOut.clone();
        for (int i = block.quads().size() - 1; i >= 0; i--) {
            Quad quad = block.quads().get(i);
            Variable assigned = quad.assigned();
            if (assigned != null) {
                int number = variables.number(assigned);
                if (quad.isPure() && !live.get(number)) {
                    continue;
                }
                live.clear(number);
            }
            use(quad.a(), live);
            use(quad.b(), live);
            for (Variable variable : variables.alsoRead(quad)) {
                use(variable, live);
            }
            kept.add(quad);
        }
        return live;
    }

    private void use(Operand operand, BitSet live) {
        if (operand instanceof Variable variable) {
            live.set(variables.number(variable));
        }
    }

    @Override
    public boolean isForward() {
        return false;
    }

    @Override
    public BitSet initial(BasicBlock block) {
        return new BitSet();
    }

    @Override
    public BitSet transfer(BasicBlock block, BitSet liveOut) {
        return walkBack(block, liveOut, new ArrayList<>());
    }

    @Override
    public @Nullable BitSet meet(BasicBlock block, BitSet known, BitSet arriving) {
        BitSet either = (BitSet) known.clone();
        either.or(arriving);
        return either.equals(known) ? null : either;
    }
}
