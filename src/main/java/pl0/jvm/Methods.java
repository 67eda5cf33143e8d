package pl0.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.commons.InstructionAdapter;
import pl0.ir.Body;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.runtime.StackTrace;

/** Gives each routine a static method, and spreads the methods over as many classes as their constants need. */
final class Methods {
    /** A constant pool has 65,535 entries. The rest is kept for frames and the run-time support. */
    private static final int POOL_BUDGET = 40_000;

    private static final int ENTRIES_PER_OPERAND = 8;
    private static final int ENTRIES_PER_METHOD = 16;

    record Method(String owner, String name, String descriptor, Body body) {
        void invoke(InstructionAdapter code) {
            code.invokestatic(owner, name, descriptor, false);
        }
    }

    private final Map<Routine, Method> methods = new HashMap<>();
    private final List<List<Method>> classes = new ArrayList<>();

    Methods(QuadProgram program, Target target, FrameLayout layout) {
        UniqueNames names = new UniqueNames();
        Set<Operand> inPool = new HashSet<>();
        List<Method> current = new ArrayList<>();
        String owner = target.program();
        for (Body body : program.bodies()) {
            addOperands(body, inPool);
            if (!current.isEmpty()
                    && inPool.size() * ENTRIES_PER_OPERAND + current.size() * ENTRIES_PER_METHOD > POOL_BUDGET) {
                classes.add(current);
                current = new ArrayList<>();
                owner = target.program() + StackTrace.MORE_CODE + classes.size();
                inPool.clear();
                addOperands(body, inPool);
            }
            Method method = new Method(owner, names.claim(name(body.routine())), layout.descriptor(body), body);
            methods.put(body.routine(), method);
            current.add(method);
        }
        classes.add(current);
    }

    private static String name(Routine routine) {
        return routine.name() + (routine.isPiece() ? StackTrace.PIECE : routine.parent() == null ? "$main" : "");
    }

    private static void addOperands(Body body, Set<Operand> inPool) {
        inPool.addAll(body.parameters());
        for (Quad quad : body.quads()) {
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

    Method of(Routine routine) {
        return Objects.requireNonNull(methods.get(routine));
    }

    /** The methods of each class. The first is the program's own class. */
    List<List<Method>> classes() {
        return classes;
    }
}
