package pl0.opt.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;

/** Who calls whom, among the routines that the main block can reach. */
public final class CallGraph {
    private final Map<Routine, Body> bodies = new HashMap<>();
    private final Map<Routine, List<Routine>> callers = new HashMap<>();
    private final List<Body> calleesFirst = new ArrayList<>();

    public CallGraph(QuadProgram program) {
        for (Body body : program.bodies()) {
            bodies.put(body.routine(), body);
        }
        visit(program.main());
    }

    private void visit(Body body) {
        callers.put(body.routine(), new ArrayList<>());
        for (Quad quad : body.quads()) {
            if (quad.op() == Op.CALL) {
                if (!isReachable(quad.callee())) {
                    visit(body(quad.callee()));
                }
                callers(quad.callee()).add(body.routine());
            }
        }
        calleesFirst.add(body);
    }

    Body body(Routine routine) {
        return Objects.requireNonNull(bodies.get(routine));
    }

    public boolean isReachable(Routine routine) {
        return callers.containsKey(routine);
    }

    /** One entry for each call. */
    public List<Routine> callers(Routine routine) {
        return Objects.requireNonNull(callers.get(routine));
    }

    /** Each routine after those that it calls, as far as recursion allows. */
    public List<Body> calleesFirst() {
        return calleesFirst;
    }
}
