package pl0.opt.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.opt.analysis.Dag;
import pl0.opt.analysis.RoutineVariables;
import pl0.opt.analysis.SideEffects;

/**
 * Replaces an operation by a copy if the {@link Dag} has the value already. Where ways join, the values that
 * all of them agree on carry on. This is safe for an operation
 * that may fail too: if it does, its first occurrence has ended the program.
 *
 * <p>The DAG also shows the idiom {@code n - n / d * d}, which is how classic PL/0 spells {@code n mod d}.
 */
public final class CommonSubexpressions {
    private CommonSubexpressions() {}

    public static List<Quad> run(Body body, SideEffects effects) {
        RoutineVariables variables = new RoutineVariables(body, effects);
        List<Quad> quads = new ArrayList<>(body.quads().size());
        Dag dag = new Dag(variables);
        Map<BasicBlock, Map<Operand, Dag.Node>> arriving = new HashMap<>();
        for (BasicBlock block : FlowGraph.of(body.quads()).blocks()) {
            if (!followsOnly(block)) {
                Map<Operand, Dag.Node> values = arriving.remove(block);
                dag.resume(values == null || hasLaterPredecessor(block) ? Map.of() : values);
            }
            for (Quad quad : block.quads()) {
                quads.add(improve(quad, dag));
                dag.add(quad);
            }
            for (BasicBlock next : block.successors()) {
                if (!followsOnly(next) && !hasLaterPredecessor(next)) {
                    Map<Operand, Dag.Node> known = arriving.get(next);
                    if (known == null) {
                        arriving.put(next, dag.values());
                    } else {
                        known.entrySet().removeIf(entry -> !dag.hasValue(entry.getKey(), entry.getValue()));
                    }
                }
            }
        }
        return quads;
    }

    /** Whether the block can be entered only from the one above it. */
    private static boolean followsOnly(BasicBlock block) {
        return block.predecessors().size() == 1 && block.predecessors().get(0).number() == block.number() - 1;
    }

    /** Such a block heads a loop, and what comes round the loop is not known yet. */
    private static boolean hasLaterPredecessor(BasicBlock block) {
        for (BasicBlock predecessor : block.predecessors()) {
            if (predecessor.number() >= block.number()) {
                return true;
            }
        }
        return false;
    }

    private static Quad improve(Quad quad, Dag dag) {
        Dag.Node known = dag.find(quad);
        Operand holder = known == null ? null : dag.holder(known);
        if (holder != null) {
            return Quad.copy(holder, quad.result(), quad.origin());
        }
        if (quad.op() == Op.MULTIPLY && quotient(dag.valueOf(quad.a()), dag.valueOf(quad.b())) != null) {
            return quad.checked() ? quad.unchecked() : quad; // n / d * d cannot overflow: it lies between 0 and n.
        }
        if (quad.op() == Op.SUBTRACT && dag.valueOf(quad.b()).op() == Op.MULTIPLY) {
            List<Dag.Node> factors = dag.valueOf(quad.b()).children();
            Dag.Node quotient = quotient(factors.get(0), factors.get(1));
            if (quotient != null && quotient.children().get(0) == dag.valueOf(quad.a())) {
                Operand divisor = dag.holder(quotient.children().get(1));
                // No check is needed: a divisor of 0 has already failed in the division.
                return divisor == null ? quad : new Quad(Op.MODULO, quad.a(), divisor, quad.result(), quad.origin());
            }
        }
        return quad;
    }

    /** The factor that is {@code n / d}, if the other is d. */
    private static Dag.@Nullable Node quotient(Dag.Node first, Dag.Node second) {
        if (first.op() == Op.DIVIDE && first.children().get(1) == second) {
            return first;
        }
        return second.op() == Op.DIVIDE && second.children().get(1) == first ? second : null;
    }
}
