package pl0.opt.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Sharing;
import pl0.ir.Variable;

/**
 * What each routine may read and write, itself or through its calls, and what each {@code var} parameter may alias.
 *
 * <p>Each answer is a set of locations. A shared variable or array is one location; a {@code var} parameter stands for the
 * locations of all that is ever passed to it. The code gives rules that one set includes another: a
 * caller's writes include its callee's, for instance. {@link Locations} finds the least sets for which all rules hold.
 */
public final class SideEffects {
    /** Past this many, variables share locations. That loses precision only, and keeps the sets small. */
    private static final int LOCATIONS = 1024;

    private final Sharing sharing;
    private final Map<Operand, Locations> standsFor = new HashMap<>();
    private final Map<Operand, Locations> reads = new HashMap<>();
    private final Map<Operand, Locations> writes = new HashMap<>();

    public SideEffects(QuadProgram program) {
        sharing = new Sharing(program);
        int count = 0;
        for (Variable variable : sharing.capturedOrReferenced()) {
            if (!variable.isVarParameter()) {
                set(standsFor, variable).members.set(count++ % LOCATIONS);
            }
        }
        Map<Routine, Body> bodies = new HashMap<>();
        for (Body body : program.bodies()) {
            bodies.put(body.routine(), body);
        }
        for (Body body : program.bodies()) {
            addRules(body, bodies);
        }
        Locations.solve(standsFor.values());
        Locations.solve(reads.values());
        Locations.solve(writes.values());
    }

    private void addRules(Body body, Map<Routine, Body> bodies) {
        Routine routine = body.routine();
        List<Quad> quads = body.quads();
        for (int at = 0; at < quads.size(); at++) {
            Quad quad = quads.get(at);
            if (quad.op() == Op.CALL) {
                set(reads, routine).include(set(reads, quad.callee()));
                set(writes, routine).include(set(writes, quad.callee()));
                List<Variable> parameters =
                        Objects.requireNonNull(bodies.get(quad.callee())).parameters();
                for (int i = 0; i < parameters.size(); i++) {
                    Quad argument = quads.get(at - parameters.size() + i);
                    if (argument.op() == Op.REFER) {
                        set(standsFor, parameters.get(i)).include(set(standsFor, argument.a()));
                    }
                }
            }
            if (quad.op() != Op.REFER) {
                access(quad.a(), routine, reads);
            }
            access(quad.b(), routine, reads);
            access(quad.result(), routine, writes);
        }
    }

    /** A caller cannot see what a routine does to its own variables, since each call has new ones. */
    private void access(Operand operand, Routine routine, Map<Operand, Locations> kind) {
        if (operand instanceof Variable variable && (variable.owner() != routine || variable.isVarParameter())) {
            set(kind, routine).include(set(standsFor, variable));
        }
    }

    private static Locations set(Map<Operand, Locations> sets, Operand key) {
        return sets.computeIfAbsent(key, unused -> new Locations());
    }

    /** Unlike {@link #set} it changes nothing, so several threads may ask at once. */
    private static BitSet members(Map<Operand, Locations> sets, Operand key) {
        Locations locations = sets.get(key);
        return locations == null ? new BitSet() : locations.members;
    }

    public boolean isShared(Variable variable) {
        return sharing.isShared(variable);
    }

    boolean mayRead(Routine callee, Variable variable) {
        return members(reads, callee).intersects(members(standsFor, variable));
    }

    boolean mayWrite(Routine callee, Variable variable) {
        return members(writes, callee).intersects(members(standsFor, variable));
    }

    /** Whether two different names may stand for one variable or element. */
    boolean mayAlias(Variable first, Variable second) {
        return first != second
                && (first.isVarParameter() || second.isVarParameter())
                && members(standsFor, first).intersects(members(standsFor, second));
    }
}
