package pl0.ir.interpret;

import java.util.ArrayList;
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

/** Lays a program's quadruples end to end for the {@link Interpreter}, and turns each name into an address. */
final class Linker {
    /** How an operand is reached. */
    enum Mode {
        ABSENT,
        CONSTANT,
        DIRECT,
        /** Through a {@code var} parameter. */
        INDIRECT
    }

    /** A constant, or a slot of the activation that lies {@code hops} static links away. */
    record Address(Mode mode, int hops, int slot, long constant) {
        static final Address ABSENT = new Address(Mode.ABSENT, 0, 0, 0);
    }

    /** A quadruple with its addresses; {@code target} is where it jumps, or where its callee starts. */
    record Linked(Quad quad, Slots slots, Address a, Address b, Address result, int target) {}

    private final Map<Routine, Slots> slots = new HashMap<>();
    private final Map<Operand, Integer> positions = new HashMap<>();

    private Linker() {}

    /** The main block starts at 0. Labels take no place. */
    static List<Linked> link(QuadProgram program) {
        return new Linker().linkAll(program);
    }

    /** Where the variables of each routine lie, once it is linked. */
    static Map<Routine, Slots> slots(QuadProgram program) {
        Linker linker = new Linker();
        linker.linkAll(program);
        return linker.slots;
    }

    private List<Linked> linkAll(QuadProgram program) {
        place(program);
        List<Linked> code = new ArrayList<>();
        for (Body body : program.bodies()) {
            for (Quad quad : body.quads()) {
                if (quad.op() != Op.LABEL) {
                    code.add(link(quad, body.routine()));
                }
            }
        }
        return code;
    }

    private void place(QuadProgram program) {
        Sharing sharing = new Sharing(program);
        int position = 0;
        for (Body body : program.bodies()) {
            positions.put(body.routine(), position);
            for (Quad quad : body.quads()) {
                if (quad.op() == Op.LABEL) {
                    positions.put(quad.target(), position);
                } else {
                    position++;
                }
            }
            Slots own = slots(body.routine());
            for (Variable parameter : body.parameters()) {
                own.of(parameter);
            }
            own.shareTemporaries(body.quads(), sharing);
        }
    }

    private Linked link(Quad quad, Routine routine) {
        Operand goal = quad.op() == Op.CALL ? quad.a() : quad.result();
        return new Linked(
                quad,
                slots(routine),
                address(quad.a(), routine),
                address(quad.b(), routine),
                address(quad.result(), routine),
                positions.getOrDefault(goal, -1));
    }

    private Address address(Operand operand, Routine user) {
        if (operand instanceof Operand.Constant constant) {
            return new Address(Mode.CONSTANT, 0, 0, constant.value());
        } else if (operand instanceof Operand.Real real) {
            return new Address(Mode.CONSTANT, 0, 0, Double.doubleToRawLongBits(real.value()));
        } else if (operand instanceof Variable variable) {
            Routine owner = variable.owner();
            Mode mode = variable.isIndirect() ? Mode.INDIRECT : Mode.DIRECT;
            return new Address(mode, user.level() - owner.level(), slots(owner).of(variable), 0);
        } else if (operand instanceof Routine callee) { // The way to its static link.
            int hops = user.level() - Objects.requireNonNull(callee.parent()).level();
            return new Address(Mode.ABSENT, hops, 0, 0);
        }
        return Address.ABSENT;
    }

    private Slots slots(Routine routine) {
        return slots.computeIfAbsent(routine, unused -> new Slots());
    }
}
