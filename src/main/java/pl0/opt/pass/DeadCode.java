package pl0.opt.pass;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import pl0.flow.Solution;
import pl0.flow.Solver;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Quad;
import pl0.opt.analysis.Liveness;
import pl0.opt.analysis.RoutineVariables;
import pl0.opt.analysis.SideEffects;

/**
 * Removes assignments whose value is never used, by an analysis of live variables. An operation that may fail stays,
 * since its failure is part of what the program does.
 */
public final class DeadCode {
    private DeadCode() {}

    public static List<Quad> run(Body body, SideEffects effects) {
        Liveness liveness = new Liveness(new RoutineVariables(body, effects));
        FlowGraph graph = FlowGraph.of(body.quads());
        Solution<BasicBlock, BitSet> solution = new Solver<>(graph, liveness).solve();
        List<Quad> kept = new ArrayList<>();
        for (int number = graph.blocks().size() - 1; number > 0; number--) {
            BasicBlock block = graph.blocks().get(number);
            BitSet live = (BitSet) Objects.requireNonNull(solution.out(block)).clone();
            for (int i = block.quads().size() - 1; i >= 0; i--) {
                Quad quad = block.quads().get(i);
                if (!liveness.isDead(quad, live)) {
                    kept.add(quad);
                    liveness.stepBack(quad, live);
                }
            }
        }
        Collections.reverse(kept);
        return kept;
    }
}
