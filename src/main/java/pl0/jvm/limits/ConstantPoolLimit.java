package pl0.jvm.limits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;

/** Spreads a program's routines over as many classes as their names and constants need. Most programs need one. */
public final class ConstantPoolLimit {
    /** A constant pool has 65,535 entries. The rest is kept for frames and the run-time support. */
    private static final int POOL_BUDGET = 40_000;

    private static final int ENTRIES_PER_OPERAND = 8;
    private static final int ENTRIES_PER_METHOD = 16;

    private ConstantPoolLimit() {}

    /**
     * The routines of each class, in the program's order.
     *
     * @param passedInFields the parameters of each routine whose callers put the arguments into its frame
     */
    public static List<List<Body>> divide(QuadProgram program, Map<Routine, List<Variable>> passedInFields) {
        List<List<Body>> classes = new ArrayList<>();
        List<Body> current = new ArrayList<>();
        Set<Operand> inPool = new HashSet<>();
        for (Body body : program.bodies()) {
            addOperands(body, passedInFields, inPool);
            if (!current.isEmpty()
                    && inPool.size() * ENTRIES_PER_OPERAND + current.size() * ENTRIES_PER_METHOD > POOL_BUDGET) {
                classes.add(current);
                current = new ArrayList<>();
                inPool.clear();
                addOperands(body, passedInFields, inPool);
            }
            current.add(body);
        }
        classes.add(current);
        return classes;
    }

    private static void addOperands(Body body, Map<Routine, List<Variable>> passedInFields, Set<Operand> inPool) {
        inPool.addAll(body.parameters());
        for (Quad quad : body.quads()) {
            if (quad.op() == Op.CALL) {
                inPool.addAll(passedInFields.getOrDefault(quad.callee(), List.of()));
            }
            for (Operand operand : List.of(quad.a(), quad.b(), quad.result())) {
                boolean local = operand instanceof Variable variable
                        && variable.isTemporary()
                        && variable.owner() == body.routine();
                if (!local && !(operand instanceof Operand.Label)) {
                    inPool.add(operand);
                }
            }
        }
    }
}
