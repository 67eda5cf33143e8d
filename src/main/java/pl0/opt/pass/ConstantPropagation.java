package pl0.opt.pass;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand.Constant;
import pl0.ir.Quad;
import pl0.opt.analysis.ConstantAnalysis;
import pl0.opt.analysis.SideEffects;
import pl0.opt.analysis.VariableFacts;
import pl0.types.Arithmetic;

/** Replaces variables by their constant values, folds operations on constants, and decides branches on them. */
public final class ConstantPropagation extends Propagation<Constant> {
    private final ConstantAnalysis constants;

    private ConstantPropagation(ConstantAnalysis constants) {
        this.constants = constants;
    }

    public static List<Quad> run(Body body, SideEffects effects, Arithmetic arithmetic) {
        ConstantAnalysis constants = new ConstantAnalysis(body, effects, arithmetic);
        return new ConstantPropagation(constants).rewriteAll(constants);
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, VariableFacts<Constant> facts) {
        if (ConstantAnalysis.rulesOut(quad, true, facts)) {
            return null;
        } else if (ConstantAnalysis.rulesOut(quad, false, facts)) {
            return Quad.jump(quad.target(), quad.origin());
        }
        Constant folded = quad.op().isArithmetic() ? constants.evaluate(quad, facts) : null;
        if (folded != null) {
            return Quad.copy(folded, quad.result(), quad.origin());
        }
        Constant a = quad.op() == Op.REFER ? null : facts.of(quad.a());
        Constant b = facts.of(quad.b());
        return quad.withOperands(a == null ? quad.a() : a, b == null ? quad.b() : b);
    }
}
