package pl0.opt.pass;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pl0.flow.Edge;
import pl0.flow.Loop;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Label;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.opt.analysis.RoutineVariables;
import pl0.opt.analysis.SideEffects;

/**
 * Computes before a loop what is the same in each of its rounds.
 *
 * <p>An operation that cannot fail may move from anywhere in the loop. One that can fail moves only if no output, call or
 * other check comes before it in the loop, so that its error still comes at the same moment. If it stands after the loop's
 * test, a copy of that test guards it, since the loop may run no round at all.
 */
public final class InvariantMotion {
    private final Body body;
    private final RoutineVariables variables;
    private final FlowGraphEdits edits;
    private final int[] assignments;

    /** The numbers of the temporaries whose only assignment has left its loop. */
    private final BitSet movedTemporaries = new BitSet();

    /** The positions of the quadruples that have moved. */
    private final BitSet moved = new BitSet();

    private InvariantMotion(Body body, SideEffects effects, FlowGraph graph) {
        this.body = body;
        this.variables = new RoutineVariables(body, effects);
        this.edits = new FlowGraphEdits(graph);
        this.assignments = new int[variables.all().size()];
        for (Quad quad : body.quads()) {
            if (quad.result() instanceof Variable result) {
                assignments[variables.number(result)]++;
            }
        }
    }

    public static List<Quad> run(Body body, SideEffects effects) {
        FlowGraph graph = FlowGraph.of(body.quads());
        List<Loop<BasicBlock>> loops = Loop.findAll(graph);
        if (loops.isEmpty()) {
            return body.quads();
        }
        InvariantMotion motion = new InvariantMotion(body, effects, graph);
        for (Loop<BasicBlock> loop : loops) {
            List<Edge<BasicBlock>> entries = loop.entries();
            if (entries.size() == 1) {
                List<Quad> hoisted = motion.hoist(loop);
                if (!hoisted.isEmpty()) {
                    motion.edits.on(entries.get(0)).addAll(hoisted);
                }
            }
        }
        return motion.edits.apply();
    }

    private List<Quad> hoist(Loop<BasicBlock> loop) {
        BitSet changed = variables.changedIn(loop);
        changed.andNot(movedTemporaries);
        List<Quad> hoisted = new ArrayList<>();
        hoist(loop.header(), true, changed, hoisted);
        BasicBlock first = firstOfBody(loop);
        if (first != loop.header()) {
            Label skip = new Label();
            Quad test = loop.header().quads().get(1);
            List<Quad> guarded = new ArrayList<>();
            hoist(first, true, changed, guarded);
            boolean mayFail = false;
            for (Quad quad : guarded) {
                mayFail |= !isHarmless(quad);
            }
            if (mayFail) {
                guarded.add(0, test.withResult(skip));
                guarded.add(Quad.label(skip, test.origin()));
            }
            hoisted.addAll(guarded);
        }
        for (BasicBlock block : loop.blocks()) {
            hoist(block, false, changed, hoisted);
        }
        return hoisted;
    }

    /** If the header is just a test that leaves the loop, the block after it. Otherwise the header. */
    private static BasicBlock firstOfBody(Loop<BasicBlock> loop) {
        BasicBlock header = loop.header();
        boolean justTests = header.quads().size() == 2
                && header.successors().size() == 2
                && !loop.contains(header.successors().get(0));
        return justTests ? header.successors().get(1) : header;
    }

    private void hoist(BasicBlock block, boolean runsFirst, BitSet changed, List<Quad> hoisted) {
        boolean isFirstEffect = runsFirst;
        for (int i = 0; i < block.quads().size(); i++) {
            Quad quad = block.quads().get(i);
            if (moved.get(block.start() + i)) {
                continue;
            }
            if (quad.op().isArithmetic()
                    && (isFirstEffect || isHarmless(quad))
                    && isInvariant(quad.a(), changed)
                    && isInvariant(quad.b(), changed)) {
                moved.set(block.start() + i);
                edits.replace(block, i, move(quad, changed, hoisted));
            } else {
                isFirstEffect &= quad.isPure() || quad.op() == Op.LABEL;
            }
        }
    }

    /** Adds the quadruple to the hoisted code, and returns what replaces it in the loop: nothing, or a copy. */
    private List<Quad> move(Quad quad, BitSet changed, List<Quad> hoisted) {
        Variable result = (Variable) quad.result();
        int number = variables.number(result);
        if (result.isTemporary() && assignments[number] == 1 && !variables.isShared(result)) {
            movedTemporaries.set(number);
            changed.clear(number);
            hoisted.add(quad);
            return List.of();
        }
        Variable value = Variable.temporary(body.routine(), result.type());
        hoisted.add(quad.withResult(value));
        return List.of(Quad.copy(value, result, quad.origin()));
    }

    /** Whether it cannot fail even before the loop. An unchecked division can: the test of its divisor may be inside. */
    private static boolean isHarmless(Quad quad) {
        boolean divides = quad.op() == Op.DIVIDE || quad.op() == Op.MODULO;
        return !quad.checked() && (!divides || (quad.b() instanceof Operand.Constant divisor && divisor.value() != 0));
    }

    private boolean isInvariant(Operand operand, BitSet changed) {
        return !(operand instanceof Variable variable && changed.get(variables.number(variable)));
    }
}
