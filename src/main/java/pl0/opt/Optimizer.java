package pl0.opt;

import static pl0.opt.Pass.ALGEBRA;
import static pl0.opt.Pass.COALESCING;
import static pl0.opt.Pass.COMMON_SUBEXPRESSIONS;
import static pl0.opt.Pass.CONSTANT_PROPAGATION;
import static pl0.opt.Pass.COPY_PROPAGATION;
import static pl0.opt.Pass.DEAD_CODE;
import static pl0.opt.Pass.INLINING;
import static pl0.opt.Pass.INVARIANT_MOTION;
import static pl0.opt.Pass.JUMP_THREADING;
import static pl0.opt.Pass.PROMOTION;
import static pl0.opt.Pass.UNREACHABLE_CODE;
import static pl0.opt.Pass.UNUSED_ROUTINES;
import static pl0.opt.Pass.VALUE_RANGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.split.Outliner;
import pl0.source.Interruption;
import pl0.types.Arithmetic;

/** Runs the passes in a fixed order. There is no repeating until nothing changes, so compile time is linear. */
public final class Optimizer {
    /** So that inlining sees a routine's true size. */
    private static final List<Pass> BEFORE_INLINING = List.of(UNREACHABLE_CODE, JUMP_THREADING, COALESCING);

    private static final List<Pass> AFTER_INLINING =
            List.of(CONSTANT_PROPAGATION, ALGEBRA, JUMP_THREADING, PROMOTION, COMMON_SUBEXPRESSIONS, COPY_PROPAGATION);

    /**
     * Motion comes after all that trusts an unchecked operation not to overflow, because it may take such an operation
     * out from under the test that made it safe.
     */
    private static final List<Pass> AFTER_RANGES =
            List.of(JUMP_THREADING, INVARIANT_MOTION, COPY_PROPAGATION, DEAD_CODE, JUMP_THREADING, COALESCING);

    /** What one pass did to one routine. A routine that was removed has no quadruples afterwards. */
    public record Change(Pass pass, Body before, Body after) {}

    private final @Nullable List<Change> changes;

    private Optimizer(@Nullable List<Change> changes) {
        this.changes = changes;
    }

    public static QuadProgram optimize(QuadProgram program) {
        return new Optimizer(null).run(program);
    }

    /** Optimizes, and gives each step that changed something, in order. */
    public static List<Change> changes(QuadProgram program) {
        List<Change> changes = new ArrayList<>();
        new Optimizer(changes).run(program);
        return changes;
    }

    private QuadProgram run(QuadProgram original) {
        QuadProgram program = Outliner.outline(original);
        Effects effects = new Effects(program);
        program = onEachRoutine(BEFORE_INLINING, program, effects);
        program = onProgram(INLINING, program, effects);
        program = onProgram(UNUSED_ROUTINES, program, effects);
        effects = new Effects(program); // No later pass makes a routine depend on more, or change more.
        program = onEachRoutine(AFTER_INLINING, program, effects);
        program = onProgram(VALUE_RANGES, program, effects);
        return onEachRoutine(AFTER_RANGES, program, effects);
    }

    private QuadProgram onEachRoutine(List<Pass> passes, QuadProgram program, Effects effects) {
        UnaryOperator<Body> rewrite = body -> onRoutine(passes, body, effects, program.arithmetic());
        return changes == null
                ? program.map(rewrite)
                : program.with(program.bodies().stream().map(rewrite).toList()); // Changes are told in order.
    }

    private Body onRoutine(List<Pass> passes, Body original, Effects effects, Arithmetic arithmetic) {
        Body body = original;
        for (Pass pass : passes) {
            body = record(pass, body, body.with(pass.apply(body, effects, arithmetic)));
        }
        return body;
    }

    private QuadProgram onProgram(Pass pass, QuadProgram before, Effects effects) {
        QuadProgram after = pass.apply(before, effects);
        if (changes != null) {
            Map<Routine, Body> bodies = new HashMap<>();
            for (Body body : after.bodies()) {
                bodies.put(body.routine(), body);
            }
            for (Body body : before.bodies()) {
                record(pass, body, bodies.getOrDefault(body.routine(), body.with(List.<Quad>of())));
            }
        }
        return after;
    }

    private Body record(Pass pass, Body before, Body after) {
        Interruption.notice();
        if (changes != null && !before.quads().equals(after.quads())) {
            changes.add(new Change(pass, before, after));
        }
        return after;
    }
}
