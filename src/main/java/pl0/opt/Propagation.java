package pl0.opt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * The shape that three passes share: find out a {@code V} about each variable by a forward analysis, then rewrite each
 * quadruple in the light of what holds before it. Blocks that the analysis never reaches are dropped.
 */
abstract class Propagation<V> implements DataFlow<Facts<V>> {
    final Variables variables;
    final FlowGraph graph;

    Propagation(Body body, Effects effects) {
        this.variables = new Variables(body, effects);
        this.graph = FlowGraph.of(body.quads());
    }

    /** What is known about a variable that holds 0. */
    abstract @Nullable V zero();

    /** What is known about the quadruple's result. It may add what its success tells about the operands. */
    abstract @Nullable V evaluate(Quad quad, Facts<V> facts);

    /** What holds for the variable of this number where two paths join. */
    @Nullable
    V join(BasicBlock block, int variable, V known, V arriving) {
        return known.equals(arriving) ? known : null;
    }

    /** The better quadruple, or null for none at all. */
    abstract @Nullable Quad rewrite(Quad quad, Facts<V> facts);

    /** Is told the final answer for each assignment. */
    void observe(Variable assigned, @Nullable V value) {}

    void forget(Variable variable, Facts<V> facts) {
        facts.put(variable, null);
    }

    final List<Quad> run() {
        List<@Nullable Facts<V>> solution = solve(graph);
        List<Quad> quads = new ArrayList<>();
        for (BasicBlock block : graph.blocks()) {
            Facts<V> before = solution.get(block.number());
            if (before != null) {
                Facts<V> facts = before.copy();
                for (Quad quad : block.quads()) {
                    Quad better = rewrite(quad, facts);
                    if (better != null) {
                        quads.add(better);
                    }
                    step(quad, facts);
                    if (quad.assigned() != null) {
                        observe(quad.assigned(), facts.of(quad.assigned()));
                    }
                }
            }
        }
        return quads;
    }

    private void step(Quad quad, Facts<V> facts) {
        Variable assigned = quad.assigned();
        V value = assigned == null ? null : evaluate(quad, facts);
        for (Variable variable : variables.alsoWritten(quad)) {
            forget(variable, facts);
        }
        if (assigned != null) {
            forget(assigned, facts);
            facts.put(assigned, value);
        }
    }

    @Override
    public final @Nullable Facts<V> initial(BasicBlock block) {
        if (block.number() > 0) {
            return null;
        }
        Facts<V> facts = new Facts<>(variables);
        for (Variable variable : variables.all()) {
            if (variables.startsAtZero(variable)) {
                facts.put(variable, zero());
            }
        }
        return facts;
    }

    @Override
    public final Facts<V> transfer(BasicBlock block, Facts<V> before) {
        Facts<V> facts = before.copy();
        for (Quad quad : block.quads()) {
            step(quad, facts);
        }
        return facts;
    }

    @Override
    public final @Nullable Facts<V> meet(BasicBlock block, Facts<V> known, Facts<V> arriving) {
        Facts<V> changed = null;
        for (int i = 0; i < known.size(); i++) {
            V old = known.get(i);
            V other = arriving.get(i);
            if (old != null && !old.equals(other)) {
                V joined = other == null ? null : join(block, i, old, other);
                if (!old.equals(joined)) {
                    changed = changed == null ? known.copy() : changed;
                    changed.set(i, joined);
                }
            }
        }
        return changed;
    }
}
