package pl0.opt.pass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.ir.Body;
import pl0.ir.Operand.Bounds;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.opt.analysis.ProgramRanges;
import pl0.opt.analysis.Range;
import pl0.opt.analysis.RangeAnalysis;
import pl0.opt.analysis.SideEffects;
import pl0.opt.analysis.VariableFacts;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/**
 * Drops the run-time checks and the branches whose outcome a {@link RangeAnalysis} proves. Under {@code i < n}, say,
 * {@code i + 1} cannot overflow, and without that check the JIT sees a plain counted loop.
 */
public final class ValueRanges extends Propagation<Range> {
    /** Each sweep over the program builds on the {@link ProgramRanges} that the one before has found. */
    private static final int MOST_SWEEPS = 4;

    /** A larger program gets fewer sweeps, so that together they take about this many quadruples. */
    private static final int QUADS_IN_ALL_SWEEPS = 20_000;

    private final Routine routine;
    private final Arithmetic arithmetic;
    private final RangeAnalysis ranges;

    /** Where this sweep notes its results for the next one; null in the last sweep. */
    private final @Nullable ProgramRanges found;

    private ValueRanges(Routine routine, Arithmetic arithmetic, RangeAnalysis ranges, @Nullable ProgramRanges found) {
        this.routine = routine;
        this.arithmetic = arithmetic;
        this.ranges = ranges;
        this.found = found;
    }

    public static QuadProgram run(QuadProgram program, SideEffects effects) {
        int sweeps = Math.min(MOST_SWEEPS, QUADS_IN_ALL_SWEEPS / program.size());
        ProgramRanges given = new ProgramRanges(program);
        for (int sweep = 1; sweep < sweeps; sweep++) {
            ProgramRanges found = new ProgramRanges(program);
            List<Body> bodies = new ArrayList<>();
            for (Body body : program.bodies()) {
                bodies.add(sweep(body, effects, program.arithmetic(), given, found));
            }
            if (found.sameAs(given)) {
                return program.with(bodies);
            }
            given = found;
        }
        // The last sweep notes nothing, so it can take several routines at once.
        ProgramRanges last = given;
        return program.map(body -> sweep(body, effects, program.arithmetic(), last, null));
    }

    private static Body sweep(
            Body body, SideEffects effects, Arithmetic arithmetic, ProgramRanges given, @Nullable ProgramRanges found) {
        RangeAnalysis ranges = new RangeAnalysis(body, effects, arithmetic, given);
        return body.with(new ValueRanges(body.routine(), arithmetic, ranges, found).rewriteAll(ranges));
    }

    @Override
    void afterAssignment(Variable assigned, @Nullable Range value) {
        if (found != null) {
            found.noteAssignment(assigned, value);
        }
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, VariableFacts<Range> facts) {
        if (found != null) {
            found.noteValuesLeaving(routine, quad, ranges, facts);
        }
        if (quad.op().isBranch() && ranges.assume(quad, true, facts) == null) {
            return null;
        } else if (quad.op().isBranch() && ranges.assume(quad, false, facts) == null) {
            return Quad.jump(quad.target(), quad.origin());
        } else if (!quad.checked() || !quad.op().isIntegerArithmetic()) {
            return quad;
        }
        Range a = ranges.range(quad.a(), facts);
        if (quad.b() instanceof Bounds bounds) {
            Dimension dimension = bounds.dimension();
            if (a.low() < dimension.low() || a.high() > dimension.high()) {
                return quad;
            }
            return dimension.low() == 0 ? Quad.copy(quad.a(), quad.result(), quad.origin()) : quad.unchecked();
        }
        Range.Outcome outcome = Range.apply(quad.op(), a, ranges.range(quad.b(), facts), arithmetic);
        return outcome.mayDivideByZero() || (outcome.mayOverflow() && !arithmetic.wraps()) ? quad : quad.unchecked();
    }
}
