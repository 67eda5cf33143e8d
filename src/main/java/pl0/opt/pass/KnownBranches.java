package pl0.opt.pass;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.flow.Edge;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand.Label;
import pl0.ir.Quad;
import pl0.opt.analysis.BranchOutcome;
import pl0.opt.analysis.RoutineVariables;
import pl0.opt.analysis.SideEffects;

/**
 * Sends control past a branch on each way into it on which its outcome is known. Classic PL/0 has neither {@code else} nor
 * {@code break}, so its programs repeat a condition negated, and end a loop by setting what the loop tests.
 */
public final class KnownBranches {
    /** How many quadruples may stand before the branch in its block. They are copied onto the way. */
    private static final int MOST_COPIED = 5;

    /** Getting past one branch may lead straight to another. */
    private static final int MOST_ROUNDS = 3;

    private KnownBranches() {}

    public static List<Quad> run(Body body, SideEffects effects) {
        RoutineVariables variables = new RoutineVariables(body, effects);
        List<Quad> quads = body.quads();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Quad> shorter = once(FlowGraph.of(quads), variables);
            if (shorter == null) {
                break;
            }
            quads = JumpThreading.run(UnreachableCode.run(shorter));
        }
        return quads;
    }

    /** Null if no outcome is known. */
    private static @Nullable List<Quad> once(FlowGraph graph, RoutineVariables variables) {
        FlowGraphEdits edits = null;
        for (BasicBlock block : graph.blocks()) {
            Quad branch = block.jump();
            if (branch == null
                    || !branch.op().isBranch()
                    || block.quads().size() > MOST_COPIED + 2
                    || block.predecessors().size() < 2) {
                continue;
            }
            int lastSource = 0;
            for (BasicBlock from : block.predecessors()) {
                lastSource = Math.max(lastSource, from.number());
            }
            for (BasicBlock from : new LinkedHashSet<>(block.predecessors())) {
                Boolean jumps = from.number() == 0 ? null : BranchOutcome.jumps(from, block, variables);
                BasicBlock goal = jumps == null ? null : block.successors().get(jumps ? 0 : 1);
                // Past a loop's test, only its exit may be taken: any other way would give the loop a second entry.
                if (goal != null && (lastSource < block.number() || goal.number() > lastSource)) {
                    edits = edits == null ? new FlowGraphEdits(graph) : edits;
                    bypass(new Edge<>(from, block), goal, edits);
                }
            }
        }
        return edits == null ? null : edits.apply();
    }

    private static void bypass(Edge<BasicBlock> edge, BasicBlock goal, FlowGraphEdits edits) {
        Label label = new Label();
        List<Quad> start = new ArrayList<>(edits.at(goal, 0));
        start.add(0, Quad.label(label, start.get(0).origin()));
        edits.replace(goal, 0, start);
        for (Quad quad : edge.to().quads()) {
            if (quad.op() != Op.LABEL) {
                edits.on(edge).add(quad.op().isBranch() ? Quad.jump(label, quad.origin()) : quad);
            }
        }
    }
}
