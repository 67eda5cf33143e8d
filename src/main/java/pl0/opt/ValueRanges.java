package pl0.opt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Bounds;
import pl0.ir.Operand.Constant;
import pl0.ir.Quad;
import pl0.ir.QuadProgram;
import pl0.ir.Routine;
import pl0.ir.Variable;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/**
 * Finds an interval for each variable, and drops the checks and branches whose outcome it settles. Under {@code i < n},
 * say, {@code i + 1} cannot overflow, which leaves the JIT a plain counted loop.
 */
final class ValueRanges extends Propagation<Range> {
    /** Past this many rounds at one block every variable is widened, so that the analysis ends on any graph. */
    private static final int PATIENCE = 30;

    /** Each sweep over the program builds on the {@link Extents} that the one before has found. */
    private static final int MOST_SWEEPS = 4;

    /** A larger program gets fewer sweeps, so that together they take about this many quadruples. */
    private static final int BUDGET = 20_000;

    private final Routine routine;
    private final Extents given;
    private final @Nullable Extents found;
    private final Arithmetic arithmetic;
    private final Range all;
    private final Map<BasicBlock, BitSet> changedInLoop = new HashMap<>();
    private final int[] rounds;

    private ValueRanges(Body body, Effects effects, Arithmetic arithmetic, Extents given, @Nullable Extents found) {
        super(body, effects);
        this.routine = body.routine();
        this.given = given;
        this.found = found;
        this.arithmetic = arithmetic;
        this.all = Range.all(arithmetic);
        this.rounds = new int[graph.blocks().size()];
        for (Loop loop : Loop.findAll(graph)) {
            changedInLoop.put(loop.header(), variables.changedIn(loop));
        }
    }

    static QuadProgram run(QuadProgram program, Effects effects) {
        int size = 0;
        for (Body body : program.bodies()) {
            size += body.quads().size();
        }
        int sweeps = Math.min(MOST_SWEEPS, BUDGET / size);
        Extents given = new Extents(program);
        for (int sweep = 1; sweep < sweeps; sweep++) {
            Extents found = new Extents(program);
            List<Body> bodies = new ArrayList<>();
            for (Body body : program.bodies()) {
                bodies.add(body.with(new ValueRanges(body, effects, program.arithmetic(), given, found).run()));
            }
            if (found.sameAs(given)) {
                return program.with(bodies);
            }
            given = found;
        }
        Extents last = given; // Nothing builds on the last sweep, so it notes nothing and takes each routine by itself.
        return program.map(body -> body.with(new ValueRanges(body, effects, program.arithmetic(), last, null).run()));
    }

    @Override
    Range zero() {
        return Range.of(0);
    }

    private Range range(Operand operand, Facts<Range> facts) {
        Range here = operand instanceof Constant constant ? Range.of(constant.value()) : facts.of(operand);
        Range ever = given.of(operand);
        if (here == null || ever == null) {
            return here != null ? here : ever != null ? ever : all;
        }
        Range both = here.intersect(ever.low(), ever.high());
        return both == null ? here : both; // With no value in common, this place is never reached.
    }

    @Override
    @Nullable
    Range evaluate(Quad quad, Facts<Range> facts) {
        if (quad.op() == Op.COPY || quad.op() == Op.LOAD || quad.op() == Op.CALL) {
            return range(quad.a(), facts);
        } else if (!quad.op().isArithmetic()) {
            return null;
        }
        Range a = range(quad.a(), facts);
        if (quad.b() instanceof Bounds bounds) {
            Dimension dimension = bounds.dimension();
            Range index = a.intersect(dimension.low(), dimension.high());
            if (index == null) {
                return null;
            }
            facts.put(quad.a(), index); // Or the program has ended here.
            Range.Outcome offset = Range.apply(Op.SUBTRACT, index, Range.of(dimension.low()), arithmetic);
            return offset.values();
        }
        Range.Outcome outcome = Range.apply(quad.op(), a, range(quad.b(), facts), arithmetic);
        boolean wraps = outcome.mayOverflow() && (arithmetic.wraps() || !quad.checked());
        if (!wraps && quad.op() == Op.MULTIPLY && quad.a() == quad.b()) {
            long root = (long) Math.sqrt((double) all.high());
            facts.put(quad.a(), a.intersect(-root, root)); // Or the square has overflowed.
            return outcome.values().intersect(0, all.high());
        }
        return wraps ? null : outcome.values();
    }

    /** Widening: a bound that moves at a loop's header jumps to the limit, or the analysis would count along. */
    @Override
    Range join(BasicBlock block, int variable, Range known, Range arriving) {
        BitSet changed = changedInLoop.get(block);
        if ((changed == null || !changed.get(variable)) && rounds[block.number()] < PATIENCE) {
            return known.union(arriving);
        }
        // 0 is a stop on the way down, since most counters never pass it.
        long low = arriving.low() >= known.low() ? known.low() : arriving.low() >= 0 ? 0 : all.low();
        return new Range(low, arriving.high() > known.high() ? all.high() : known.high());
    }

    @Override
    public @Nullable Facts<Range> along(BasicBlock block, int edge, Facts<Range> facts) {
        if (edge == 0) {
            rounds[block.number()]++;
        }
        Quad jump = block.jump();
        return jump == null || !jump.op().isBranch() ? facts : assume(jump, edge == 0, facts);
    }

    /** What is known if the branch is taken, or is not; null if that cannot be. */
    private @Nullable Facts<Range> assume(Quad branch, boolean taken, Facts<Range> facts) {
        Op test = taken ? branch.op() : branch.op().negated();
        Range a = range(branch.a(), facts);
        Range b = range(branch.b(), facts);
        Range narrowA = a.satisfying(test, b);
        Range narrowB = b.satisfying(test.mirrored(), a);
        if (narrowA == null || narrowB == null) {
            return null;
        } else if (narrowA.equals(a) && narrowB.equals(b)) {
            return facts;
        }
        Facts<Range> narrowed = facts.copy();
        narrowed.put(branch.a(), narrowA);
        narrowed.put(branch.b(), narrowB);
        return narrowed;
    }

    @Override
    void observe(Variable assigned, @Nullable Range value) {
        if (found != null) {
            found.note(assigned, assigned.isArray() ? zero() : value == null ? all : value);
        }
    }

    /** Notes the values that leave the routine's variables: into an array, a callee or the caller. */
    private void noteEscapes(Quad quad, Facts<Range> facts, Extents found) {
        switch (quad.op()) {
            case STORE -> found.note(quad.result(), range(quad.a(), facts));
            case RETURN -> found.note(routine, range(quad.a(), facts));
            case PARAM -> found.noteArgument(range(quad.a(), facts));
            case REFER -> {
                found.note(quad.a(), all);
                found.noteArgument(all);
            }
            case CALL -> found.noteCall(quad.callee());
            default -> {}
        }
    }

    @Override
    @Nullable
    Quad rewrite(Quad quad, Facts<Range> facts) {
        if (found != null) {
            noteEscapes(quad, facts, found);
        }
        if (quad.op().isBranch() && assume(quad, true, facts) == null) {
            return null;
        } else if (quad.op().isBranch() && assume(quad, false, facts) == null) {
            return Quad.jump(quad.target(), quad.origin());
        } else if (!quad.checked()) {
            return quad;
        }
        Range a = range(quad.a(), facts);
        if (quad.b() instanceof Bounds bounds) {
            Dimension dimension = bounds.dimension();
            if (a.low() < dimension.low() || a.high() > dimension.high()) {
                return quad;
            }
            return dimension.low() == 0 ? Quad.copy(quad.a(), quad.result(), quad.origin()) : quad.unchecked();
        }
        Range.Outcome outcome = Range.apply(quad.op(), a, range(quad.b(), facts), arithmetic);
        return outcome.mayDivideByZero() || (outcome.mayOverflow() && !arithmetic.wraps()) ? quad : quad.unchecked();
    }
}
