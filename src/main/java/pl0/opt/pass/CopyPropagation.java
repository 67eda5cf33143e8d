package pl0.opt.pass;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.opt.analysis.CopyAnalysis;
import pl0.opt.analysis.SideEffects;
import pl0.opt.analysis.VariableFacts;

/** After {@code x := y}, uses y for x as long as neither changes. The copy is then often dead. */
public final class CopyPropagation extends Propagation<Variable> {
    private CopyPropagation() {}

    public static List<Quad> run(Body body, SideEffects effects) {
        return new CopyPropagation().rewriteAll(new CopyAnalysis(body, effects));
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, VariableFacts<Variable> facts) {
        Quad better = quad.withOperands(
                quad.op() == Op.REFER ? quad.a() : CopyAnalysis.original(quad.a(), facts),
                CopyAnalysis.original(quad.b(), facts));
        return better.op() == Op.COPY && better.a().equals(better.result()) ? null : better;
    }
}
