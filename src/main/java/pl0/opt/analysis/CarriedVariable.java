package pl0.opt.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.flow.DataFlowAnalysis;
import pl0.flow.Direction;
import pl0.flow.Solution;
import pl0.flow.Solver;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.Routine;
import pl0.ir.Variable;

/**
 * How the value of one shared variable travels through calls: into which routines, and out of which. It is liveness
 * for that one variable, solved for its routines again and again until their answers agree.
 */
public final class CarriedVariable {
    private final Variable variable;
    private final Set<Routine> users;
    private final Set<Routine> writers;
    private final Set<Routine> liveOnEntry = new HashSet<>();
    private final Set<Routine> liveOnReturn = new HashSet<>();

    /**
     * Solves the problem.
     *
     * @param bodies those of the variable's owner and of its users
     * @param users the routines inside its owner that read or write it, themselves or through calls
     * @param writers those of them that may write it
     */
    public CarriedVariable(Variable variable, List<Body> bodies, Set<Routine> users, Set<Routine> writers) {
        this.variable = variable;
        this.users = users;
        this.writers = writers;
        int known = -1;
        while (known < liveOnEntry.size() + liveOnReturn.size()) {
            known = liveOnEntry.size() + liveOnReturn.size();
            for (Body body : bodies) {
                FlowGraph graph = FlowGraph.of(body.quads());
                Solution<BasicBlock, Boolean> solution = new Solver<>(graph, new Live(body.routine())).solve();
                if (users.contains(body.routine())
                        && Boolean.TRUE.equals(solution.in(graph.blocks().get(0)))) {
                    liveOnEntry.add(body.routine());
                }
            }
        }
    }

    /** Whether the routine needs the value that the variable has when it is called. */
    public boolean goesInto(Routine routine) {
        return liveOnEntry.contains(routine);
    }

    /** Whether a caller needs a value that the routine may have given the variable. */
    public boolean comesOutOf(Routine routine) {
        return liveOnReturn.contains(routine);
    }

    private final class Live implements DataFlowAnalysis<BasicBlock, Boolean> {
        private final Routine routine;

        Live(Routine routine) {
            this.routine = routine;
        }

        @Override
        public Direction direction() {
            return Direction.BACKWARD;
        }

        @Override
        public Boolean start(BasicBlock block) {
            return false;
        }

        @Override
        public Boolean merge(BasicBlock block, Boolean known, Boolean arriving) {
            return known || arriving;
        }

        @Override
        public Boolean transfer(BasicBlock block, Boolean out) {
            boolean live = out;
            for (int i = block.quads().size() - 1; i >= 0; i--) {
                Quad quad = block.quads().get(i);
                live &= quad.assigned() != variable;
                if (quad.op() == Op.RETURN) {
                    live = comesOutOf(routine);
                } else if (quad.op() == Op.CALL && users.contains(quad.callee())) {
                    if (live && writers.contains(quad.callee())) {
                        liveOnReturn.add(quad.callee());
                        live = false; // The callee gives the value, and asks for the old one if it may not.
                    }
                    live |= goesInto(quad.callee());
                }
                live |= quad.a().equals(variable) || quad.b().equals(variable);
            }
            return live;
        }
    }
}
