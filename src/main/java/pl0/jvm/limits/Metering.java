package pl0.jvm.limits;

import static pl0.ir.Operand.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand.Constant;
import pl0.ir.Operand.Label;
import pl0.ir.Operand.Probe;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.ir.interpret.Footprint;
import pl0.types.Dimension;
import pl0.types.Type;

/**
 * Puts calls of the {@link pl0.runtime.Meter} among a program's quadruples, so that its classes count the steps and the
 * memory that the interpreter would.
 *
 * <p>Steps are counted a stretch at a time, just before the stretch's last quadruple. A stretch ends with its basic
 * block, and at each call, array, input and output. So the count is never ahead of the interpreter's. It is held to the
 * limit wherever a stretch does more than go forward, so nothing is printed past the limit, and no loop escapes it.
 */
public final class Metering {
    private final QuadProgram program;
    private final Footprint footprint;

    /** For each copy of an array, a variable that tells whether its activation has counted it. */
    private final Map<Variable, Variable> counted = new HashMap<>();

    public Metering(QuadProgram program) {
        this.program = program;
        this.footprint = new Footprint(program);
    }

    /**
     * The classes count an array that a piece makes until its routine returns. The interpreter counts less if the array
     * is the piece's own, or if another piece has called this one.
     */
    public boolean isPossible() {
        Set<Routine> calledByPieces = new HashSet<>();
        Set<Routine> makers = new HashSet<>();
        for (Body body : program.bodies()) {
            for (Quad quad : body.routine().isPiece() ? body.quads() : List.<Quad>of()) {
                if (quad.op() == Op.CALL && quad.callee().isPiece()) {
                    calledByPieces.add(quad.callee());
                } else if (makesArray(quad)) {
                    if (((Variable) quad.result()).owner().isPiece()) {
                        return false;
                    }
                    makers.add(body.routine());
                }
            }
        }
        return Collections.disjoint(makers, calledByPieces);
    }

    /** Empty for a piece that is cut from the {@link #metered} program, since the interpreter makes no such call. */
    public OptionalLong callBytes(Routine routine) {
        return footprint.callBytes(routine);
    }

    public QuadProgram metered() {
        return program.with(program.bodies().stream().map(this::metered).toList());
    }

    private Body metered(Body body) {
        List<Quad> quads = new ArrayList<>();
        Set<Label> passed = new HashSet<>();
        long steps = 0;
        int arguments = 0; // They must stay directly before their call.
        for (Quad quad : body.quads()) {
            boolean isLabel = quad.op() == Op.LABEL;
            if (isLabel) {
                passed.add(quad.target());
            } else {
                steps++;
            }
            String method = counter(quad, passed);
            if (method != null && steps > 0) {
                Origin origin = (isLabel ? quads.get(quads.size() - 1) : quad).origin();
                quads.add(quads.size() - arguments, probe(new Probe(false, method, List.of(steps)), origin));
                steps = 0;
            }
            if (quad.op() == Op.CLONE) {
                countCopy(quad, quads);
            } else if (quad.op() == Op.NEW) {
                quads.add(array(quad));
            }
            quads.add(quad);
            arguments = quad.op().isArgument() ? arguments + 1 : 0;
        }
        return body.with(quads);
    }

    /** The meter's method for a stretch that ends here; null if none does. */
    private static @Nullable String counter(Quad quad, Set<Label> passed) {
        Op op = quad.op();
        if (op.isInputOrOutput() || makesArray(quad)) {
            return "slowSteps";
        } else if (op == Op.CALL
                || op == Op.RETURN
                || op == Op.HALT
                || (op.jumps() && passed.contains(quad.target()))) {
            return "steps";
        }
        return op.jumps() || op == Op.LABEL ? "count" : null;
    }

    /** A copy that is made in a loop replaces the one before, so only the first counts. */
    private void countCopy(Quad clone, List<Quad> quads) {
        Variable flag = counted.computeIfAbsent(
                (Variable) clone.result(),
                copy -> new Variable("$counted", copy.owner(), Variable.Kind.DECLARED, Type.INTEGER));
        Label done = new Label();
        quads.add(new Quad(Op.IF_NOT_EQUAL, flag, Constant.ZERO, done, clone.origin()));
        quads.add(Quad.copy(new Constant(1), flag, clone.origin()));
        quads.add(array(clone));
        quads.add(Quad.label(done, clone.origin()));
    }

    private Quad array(Quad making) {
        Variable array = (Variable) making.result();
        long elements = Dimension.elements(array.dimensions());
        long bytesEach = Footprint.elementBytes(array, program.arithmetic());
        long ownBytes = Footprint.ownBytes(array);
        return probe(new Probe(true, "array", List.of(array.name(), elements, bytesEach, ownBytes)), making.origin());
    }

    private static boolean makesArray(Quad quad) {
        return quad.op() == Op.NEW || quad.op() == Op.CLONE;
    }

    private static Quad probe(Probe probe, Origin origin) {
        return new Quad(Op.METER, probe, NONE, NONE, origin);
    }
}
