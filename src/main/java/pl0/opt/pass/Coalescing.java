package pl0.opt.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.opt.analysis.SideEffects;

/** Turns {@code T := a + b; x := T} into {@code x := a + b}, if T has no other use. */
public final class Coalescing {
    private Coalescing() {}

    public static List<Quad> run(Body body, SideEffects effects) {
        Map<Operand, Integer> uses = new HashMap<>();
        for (Quad quad : body.quads()) {
            countUse(quad.a(), uses);
            countUse(quad.b(), uses);
        }
        List<Quad> quads = new ArrayList<>();
        for (Quad quad : body.quads()) {
            int last = quads.size() - 1;
            if (quad.op() == Op.COPY
                    && quad.a() instanceof Variable temporary
                    && uses.getOrDefault(temporary, 0) == 1
                    && last >= 0
                    && quads.get(last).assigned() == temporary
                    && !effects.isShared(temporary)) {
                quads.set(last, quads.get(last).withResult(quad.result()));
            } else {
                quads.add(quad);
            }
        }
        return quads;
    }

    private static void countUse(Operand operand, Map<Operand, Integer> uses) {
        if (operand instanceof Variable variable && variable.isTemporary()) {
            uses.put(variable, uses.getOrDefault(variable, 0) + 1);
        }
    }
}
