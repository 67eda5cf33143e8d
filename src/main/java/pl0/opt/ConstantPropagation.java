package pl0.opt;

import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Operations;
import pl0.ir.Quad;
import pl0.runtime.Fault;
import pl0.types.Arithmetic;

/** Replaces variables by their constant values, folds operations on constants, and decides branches on them. */
final class ConstantPropagation extends Propagation<Constant> {
    private final Arithmetic arithmetic;

    ConstantPropagation(Body body, Effects effects, Arithmetic arithmetic) {
        super(body, effects);
        this.arithmetic = arithmetic;
    }

    @Override
    Constant zero() {
        return Constant.ZERO;
    }

    @Override
    @Nullable
    Constant evaluate(Quad quad, Facts<Constant> facts) {
        Constant a = value(quad.a(), facts);
        Constant b = value(quad.b(), facts);
        if (quad.op() == Op.COPY) {
            return a;
        } else if (!quad.op().isArithmetic() || a == null || b == null) {
            return null;
        }
        try {
            return new Constant(Operations.apply(quad, a.value(), b.value(), arithmetic));
        } catch (Fault fault) {
            return null; // It stays, and fails if and when it is reached.
        }
    }

    /** Bounds and an empty place count as constants, since they do not vary. */
    private static @Nullable Constant value(Operand operand, Facts<Constant> facts) {
        if (operand instanceof Constant constant) {
            return constant;
        }
        return operand == Operand.NONE || operand instanceof Operand.Bounds ? Constant.ZERO : facts.of(operand);
    }

    @Override
    public @Nullable Facts<Constant> along(BasicBlock block, int edge, Facts<Constant> facts) {
        Quad jump = block.jump();
        return jump != null && never(jump, edge == 0, facts) ? null : facts;
    }

    /** Whether this is a branch that is never taken, or never not taken. */
    private static boolean never(Quad quad, boolean taken, Facts<Constant> facts) {
        if (!quad.op().isBranch()) {
            return false;
        }
        Constant a = value(quad.a(), facts);
        Constant b = value(quad.b(), facts);
        return a != null && b != null && Operations.holds(quad.op(), a.value(), b.value()) != taken;
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, Facts<Constant> facts) {
        if (never(quad, true, facts)) {
            return null;
        } else if (never(quad, false, facts)) {
            return Quad.jump(quad.target(), quad.origin());
        }
        Constant folded = quad.op().isArithmetic() ? evaluate(quad, facts) : null;
        if (folded != null) {
            return Quad.copy(folded, quad.result(), quad.origin());
        }
        Constant a = quad.op() == Op.REFER ? null : facts.of(quad.a());
        Constant b = facts.of(quad.b());
        return quad.withOperands(a == null ? quad.a() : a, b == null ? quad.b() : b);
    }
}
