package pl0.opt.analysis;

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

/** Finds the variables that hold the same constant on every path. A branch on constants passes facts one way only. */
public final class ConstantAnalysis extends ValueAnalysis<Constant> {
    private final Arithmetic arithmetic;

    public ConstantAnalysis(Body body, SideEffects effects, Arithmetic arithmetic) {
        super(body, effects);
        this.arithmetic = arithmetic;
    }

    @Override
    Constant zero() {
        return Constant.ZERO;
    }

    @Override
    public @Nullable Constant evaluate(Quad quad, VariableFacts<Constant> facts) {
        Constant a = value(quad.a(), facts);
        Constant b = value(quad.b(), facts);
        if (quad.op() == Op.COPY) {
            return a;
        } else if (!quad.op().isArithmetic() || quad.result().isReal() || a == null || b == null) {
            return null;
        }
        try {
            return new Constant(Operations.apply(quad, a.value(), b.value(), arithmetic));
        } catch (Fault fault) {
            return null; // The operation must stay in the code, to fail at run time if it is reached.
        }
    }

    /** Bounds and an empty place count as constants, since they do not vary. */
    private static @Nullable Constant value(Operand operand, VariableFacts<Constant> facts) {
        if (operand instanceof Constant constant) {
            return constant;
        }
        return operand == Operand.NONE || operand instanceof Operand.Bounds ? Constant.ZERO : facts.of(operand);
    }

    @Override
    public @Nullable VariableFacts<Constant> along(BasicBlock block, int edge, VariableFacts<Constant> facts) {
        Quad jump = block.jump();
        return jump != null && rulesOut(jump, edge == 0, facts) ? null : facts;
    }

    /** Whether the quadruple is a branch that cannot go the given way: to its label if {@code taken}, else onward. */
    public static boolean rulesOut(Quad quad, boolean taken, VariableFacts<Constant> facts) {
        if (!quad.op().isBranch()) {
            return false;
        }
        Constant a = value(quad.a(), facts);
        Constant b = value(quad.b(), facts);
        return a != null && b != null && Operations.holds(quad.op(), a.value(), b.value()) != taken;
    }
}
