package pl0.opt.analysis;

import org.jspecify.annotations.Nullable;
import pl0.flow.DataFlowAnalysis;
import pl0.flow.Direction;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * A forward analysis that finds out one thing, a {@code V}, about the value of each variable: which constant it is, which
 * variable it is a copy of, or which range it lies in.
 */
public abstract class ValueAnalysis<V> implements DataFlowAnalysis<BasicBlock, VariableFacts<V>> {
    final RoutineVariables variables;
    final FlowGraph graph;

    ValueAnalysis(Body body, SideEffects effects) {
        this.variables = new RoutineVariables(body, effects);
        this.graph = FlowGraph.of(body.quads());
    }

    /** What is known about a variable that holds 0. */
    abstract @Nullable V zero();

    /** What is known about the quadruple's result. It may also add facts about the operands that hold unless it fails. */
    abstract @Nullable V evaluate(Quad quad, VariableFacts<V> facts);

    /** What holds for the variable of this number where two paths join. */
    @Nullable
    V join(BasicBlock block, int variable, V known, V arriving) {
        return known.equals(arriving) ? known : null;
    }

    /** Drops what is known about a variable that changes. */
    void forget(Variable variable, VariableFacts<V> facts) {
        facts.put(variable, null);
    }

    public final FlowGraph graph() {
        return graph;
    }

    /** Updates the facts from before the quadruple to after it. */
    public final void step(Quad quad, VariableFacts<V> facts) {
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
    public final Direction direction() {
        return Direction.FORWARD;
    }

    @Override
    public final @Nullable VariableFacts<V> start(BasicBlock block) {
        if (block.number() > 0) {
            return null;
        }
        VariableFacts<V> facts = new VariableFacts<>(variables);
        for (Variable variable : variables.all()) {
            if (variables.startsAtZero(variable)) {
                facts.put(variable, zero());
            }
        }
        return facts;
    }

    @Override
    public final VariableFacts<V> transfer(BasicBlock block, VariableFacts<V> before) {
        VariableFacts<V> facts = before.copy();
        for (Quad quad : block.quads()) {
            step(quad, facts);
        }
        return facts;
    }

    @Override
    public final VariableFacts<V> merge(BasicBlock block, VariableFacts<V> known, VariableFacts<V> arriving) {
        VariableFacts<V> changed = null;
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
        return changed == null ? known : changed;
    }
}
