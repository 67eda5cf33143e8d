package pl0.jvm.limits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.runtime.Meter;

/** A bound on the calls that a program can have under way, so that one without recursion gets a small stack. */
public final class CallDepth {
    private CallDepth() {}

    /** Takes away routines that nothing calls, as a topological sort does. Any that are left recurse. */
    public static int bound(QuadProgram program) {
        Map<Routine, List<Routine>> callees = new HashMap<>();
        Map<Routine, Integer> callers = new HashMap<>();
        for (Body body : program.bodies()) {
            List<Routine> called = new ArrayList<>();
            callees.put(body.routine(), called);
            for (Quad quad : body.quads()) {
                if (quad.op() == Op.CALL) {
                    called.add(quad.callee());
                    callers.merge(quad.callee(), 1, Integer::sum);
                }
            }
        }
        Deque<Routine> uncalled = new ArrayDeque<>(callees.keySet());
        uncalled.removeAll(callers.keySet());
        while (!uncalled.isEmpty()) {
            for (Routine callee : callees.getOrDefault(uncalled.pop(), List.of())) {
                if (callers.merge(callee, -1, Integer::sum) == 0) {
                    callers.remove(callee);
                    uncalled.push(callee);
                }
            }
        }
        return callers.isEmpty() ? program.bodies().size() : Meter.DEEPEST;
    }
}
