package pl0.opt.pass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.flow.Solution;
import pl0.flow.Solver;
import pl0.ir.BasicBlock;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.opt.analysis.ValueAnalysis;
import pl0.opt.analysis.VariableFacts;

/**
 * A pass that solves a {@link ValueAnalysis} and then rewrites each quadruple, using the facts that hold just before it.
 * Blocks that the analysis never reaches are dropped.
 */
abstract class Propagation<V> {
    /** The better quadruple, or null to remove it. */
    abstract @Nullable Quad rewrite(Quad quad, VariableFacts<V> facts);

    /** Called after each assignment, with what is then known about the variable. */
    void afterAssignment(Variable assigned, @Nullable V value) {}

    final List<Quad> rewriteAll(ValueAnalysis<V> analysis) {
        Solution<BasicBlock, VariableFacts<V>> solution = new Solver<>(analysis.graph(), analysis).solve();
        List<Quad> quads = new ArrayList<>();
        for (BasicBlock block : analysis.graph().blocks()) {
            VariableFacts<V> in = solution.in(block);
            if (in == null) {
                continue;
            }
            VariableFacts<V> facts = in.copy();
            for (Quad quad : block.quads()) {
                Quad better = rewrite(quad, facts);
                if (better != null) {
                    quads.add(better);
                }
                analysis.step(quad, facts);
                Variable assigned = quad.assigned();
                if (assigned != null) {
                    afterAssignment(assigned, facts.of(assigned));
                }
            }
        }
        return quads;
    }
}
