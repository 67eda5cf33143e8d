package pl0.opt.pass;

import static pl0.ir.Operand.Constant.ONE;
import static pl0.ir.Operand.Constant.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Operand;
import pl0.ir.Quad;

/**
 * Applies the identities that hold for every operand. Regrouping is not among them: {@code (a + b) - b} may overflow
 * where {@code a} does not. Nor is {@code x / x = 1}, which fails for 0.
 */
public final class AlgebraicSimplification {
    private AlgebraicSimplification() {}

    public static List<Quad> run(List<Quad> quads) {
        List<Quad> simpler = new ArrayList<>(quads.size());
        for (Quad quad : quads) {
            Operand value = value(quad, quad.a(), quad.b());
            simpler.add(value == null ? quad : Quad.copy(value, quad.result(), quad.origin()));
        }
        return simpler;
    }

    private static @Nullable Operand value(Quad quad, Operand a, Operand b) {
        return switch (quad.op()) {
            case ADD -> b.equals(ZERO) ? a : a.equals(ZERO) ? b : null;
            case SUBTRACT -> b.equals(ZERO) ? a : a.equals(b) ? ZERO : null;
            case MULTIPLY -> b.equals(ONE) || a.equals(ZERO) ? a : a.equals(ONE) || b.equals(ZERO) ? b : null;
            case DIVIDE -> b.equals(ONE) ? a : null;
            case MODULO -> b.equals(ONE) ? ZERO : null;
            default -> null;
        };
    }
}
