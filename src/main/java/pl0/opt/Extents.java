package pl0.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Operand;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;

/**
 * One interval for all that a variable or an array's elements ever hold, or that a function ever returns, anywhere in
 * the program. It carries a bound where the flow within one routine does not: into an array, through a call, and past
 * the widening at a loop's header.
 */
final class Extents {
    private final Map<Operand, Range> ranges = new HashMap<>();
    private final Map<Routine, List<Variable>> parameters = new HashMap<>();
    private final List<Range> arguments = new ArrayList<>();

    /** Knows nothing yet. It is true again only once every reachable quadruple of the program has been noted. */
    Extents(QuadProgram program) {
        for (Body body : program.bodies()) {
            parameters.put(body.routine(), body.parameters());
        }
    }

    @Nullable
    Range of(Operand holder) {
        return ranges.get(holder);
    }

    void note(Operand holder, Range values) {
        Variable.Kind kind = holder instanceof Variable variable ? variable.kind() : null;
        if (kind != Variable.Kind.VAR_PARAMETER) { // Its values are those of its arguments, which are unbounded.
            Range known = ranges.getOrDefault(holder, kind == Variable.Kind.DECLARED ? Range.of(0) : values);
            ranges.put(holder, known.union(values));
        }
    }

    void noteArgument(Range values) {
        arguments.add(values);
    }

    /** Gives the arguments noted since the last call to the parameters of this one. */
    void noteCall(Routine callee) {
        List<Variable> receivers = parameters.getOrDefault(callee, List.of());
        for (int i = 0; i < receivers.size(); i++) {
            note(receivers.get(i), arguments.get(i));
        }
        arguments.clear();
    }

    boolean sameAs(Extents other) {
        return ranges.equals(other.ranges);
    }
}
