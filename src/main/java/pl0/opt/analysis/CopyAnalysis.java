package pl0.opt.analysis;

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

/** Finds the variables that are copies: after {@code x := y}, the fact about x is y, until either of them changes. */
public final class CopyAnalysis extends ValueAnalysis<Variable> {
    /** For each variable, all that may be its copies. When it changes, only these need to be looked at. */
    private final Map<Variable, Set<Variable>> everCopiedTo = new HashMap<>();

    public CopyAnalysis(Body body, SideEffects effects) {
        super(body, effects);
    }

    @Override
    @Nullable
    Variable zero() {
        return null;
    }

    @Override
    @Nullable
    Variable evaluate(Quad quad, VariableFacts<Variable> facts) {
        // A shared variable lives on the heap and is slower to read than a local copy, so such a copy stays in use.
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
    void forget(Variable variable, VariableFacts<Variable> facts) {
        super.forget(variable, facts);
        for (Variable copy : everCopiedTo.getOrDefault(variable, Set.of())) {
            if (facts.of(copy) == variable) {
                facts.put(copy, null);
            }
        }
    }

    /** The variable that the operand is a copy of, or else the operand itself. */
    public static Operand original(Operand operand, VariableFacts<Variable> facts) {
        Variable source = facts.of(operand);
        return source == null ? operand : source;
    }
}
