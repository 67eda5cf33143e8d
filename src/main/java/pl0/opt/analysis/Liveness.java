package pl0.opt.analysis;

import java.util.BitSet;
import pl0.flow.DataFlowAnalysis;
import pl0.flow.Direction;
import pl0.ir.BasicBlock;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * Live variables: those whose value may still be used. A fact is a set of {@link RoutineVariables#number}s. The operands
 * of a dead assignment do not count as used, so one solution finds a whole chain of dead assignments.
 */
public final class Liveness implements DataFlowAnalysis<BasicBlock, BitSet> {
    private final RoutineVariables variables;

    public Liveness(RoutineVariables variables) {
        this.variables = variables;
    }

    @Override
    public Direction direction() {
        return Direction.BACKWARD;
    }

    @Override
    public BitSet start(BasicBlock block) {
        return new BitSet();
    }

    @Override
    public BitSet merge(BasicBlock block, BitSet known, BitSet arriving) {
        BitSet either = (BitSet) known.clone();
        either.or(arriving);
        return either;
    }

    @Override
    public BitSet transfer(BasicBlock block, BitSet out) {
        BitSet live = (BitSet) out.clone();
        for (int i = block.quads().size() - 1; i >= 0; i--) {
            Quad quad = block.quads().get(i);
            if (!isDead(quad, live)) {
                stepBack(quad, live);
            }
        }
        return live;
    }

    /** Whether the quadruple does nothing but assign a variable that is not live after it. */
    public boolean isDead(Quad quad, BitSet liveAfter) {
        Variable assigned = quad.assigned();
        return assigned != null && quad.isPure() && !liveAfter.get(variables.number(assigned));
    }

    /** Updates the set from what is live after the quadruple to what is live before it. */
    public void stepBack(Quad quad, BitSet live) {
        Variable assigned = quad.assigned();
        if (assigned != null) {
            live.clear(variables.number(assigned));
        }
        use(quad.a(), live);
        use(quad.b(), live);
        for (Variable variable : variables.alsoRead(quad)) {
            use(variable, live);
        }
    }

    private void use(Operand operand, BitSet live) {
        if (operand instanceof Variable variable) {
            live.set(variables.number(variable));
        }
    }
}
