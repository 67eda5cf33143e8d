package pl0.opt;

import java.util.ArrayList;
import java.util.List;
import pl0.ir.Body;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.types.Arithmetic;

/** The passes. Most take one routine at a time; the first three need the whole program. */
public enum Pass {
    INLINING,
    UNUSED_ROUTINES,
    VALUE_RANGES,
    JUMP_THREADING,
    UNREACHABLE_CODE,
    COALESCING,
    CONSTANT_PROPAGATION,
    ALGEBRA,
    PROMOTION,
    COMMON_SUBEXPRESSIONS,
    COPY_PROPAGATION,
    INVARIANT_MOTION,
    DEAD_CODE;

    QuadProgram apply(QuadProgram program, Effects effects) {
        return switch (this) {
            case INLINING -> Inlining.run(program);
            case UNUSED_ROUTINES -> withoutUnused(program);
            case VALUE_RANGES -> ValueRanges.run(program, effects);
            default -> program.map(body -> body.with(apply(body, effects, program.arithmetic())));
        };
    }

    private static QuadProgram withoutUnused(QuadProgram program) {
        CallGraph graph = new CallGraph(program);
        List<Body> bodies = new ArrayList<>();
        for (Body body : program.bodies()) {
            if (graph.isReachable(body.routine())) {
                bodies.add(body);
            }
        }
        return program.with(bodies);
    }

    List<Quad> apply(Body body, Effects effects, Arithmetic arithmetic) {
        return switch (this) {
            case JUMP_THREADING -> JumpThreading.run(body.quads());
            case UNREACHABLE_CODE -> UnreachableCode.run(body.quads());
            case COALESCING -> Coalescing.run(body, effects);
            case CONSTANT_PROPAGATION -> new ConstantPropagation(body, effects, arithmetic).run();
            case ALGEBRA -> Algebra.run(body.quads());
            case PROMOTION -> Promotion.run(body, effects);
            case COMMON_SUBEXPRESSIONS -> CommonSubexpressions.run(body, effects);
            case COPY_PROPAGATION -> new CopyPropagation(body, effects).run();
            case INVARIANT_MOTION -> InvariantMotion.run(body, effects);
            case DEAD_CODE -> DeadCode.run(body, effects);
            case INLINING, UNUSED_ROUTINES, VALUE_RANGES ->
                throw new IllegalStateException(this + " needs the whole program");
        };
    }
}
