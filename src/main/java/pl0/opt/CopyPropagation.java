package pl0.opt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.Variable;

/** After {@code x := y}, uses y for x as long as neither changes. The copy is then often dead. */
final class CopyPropagation extends Propagation<Variable> {
    private final Map<Variable, Set<Variable>> everCopiedTo = new HashMap<>();

    CopyPropagation(Body body, Effects effects) {
        super(body, effects);
    }

    @Override
    @Nullable
    Variable zero() {
        return null;
    }

    @Override
    @Nullable
    Variable evaluate(Quad quad, Facts<Variable> facts) {
        // A shared variable is slower to read than its copy, which may have been made for that very reason.
        if (quad.op() == Op.COPY
                && original(quad.a(), facts) instanceof Variable source
                && quad.result() instanceof Variable copy
                && source != copy
                && !variables.isShared(source)) {
            everCopiedTo.computeIfAbsent(source, unused -> new HashSet<>()).add(copy);
            return source;
        }
        return null;
    }

    @Override
    void forget(Variable variable, Facts<Variable> facts) {
        super.forget(variable, facts);
        for (Variable copy : everCopiedTo.getOrDefault(variable, Set.of())) {
            if (facts.of(copy) == variable) {
                facts.put(copy, null);
            }
        }
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, Facts<Variable> facts) {
        Quad better = quad.withOperands(
                quad.op() == Op.REFER ? quad.a() : original(quad.a(), facts), original(quad.b(), facts));
        return better.op() == Op.COPY && better.a().equals(better.result()) ? null : better;
    }

    private static Operand original(Operand operand, Facts<Variable> facts) {
        Variable source = facts.of(operand);
        return source == null ? operand : source;
    }
}
