package pl0.opt;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Bounds;
import pl0.ir.Operand.Constant;
import pl0.ir.Quad;
import pl0.semantic.Arithmetic;
import pl0.semantic.Dimension;

/**
 * Finds an interval for each variable, and drops the checks and branches whose outcome it settles. Under {@code i < n},
 * say, {@code i + 1} cannot overflow, which leaves the JIT a plain counted loop.
 */
final class ValueRanges extends Propagation<Range> {
    /** Past this many rounds at one block every variable is widened, so that the analysis ends on any graph. */
    private static final int PATIENCE = 30;

    private final Arithmetic arithmetic;
    private final Range all;
    private final Map<BasicBlock, BitSet> changedInLoop = new HashMap<>();
    private final int[] rounds;

    ValueRanges(Body body, Effects effects, Arithmetic arithmetic) {
        super(body, effects);
        this.arithmetic = arithmetic;
        this.all = Range.all(arithmetic);
        this.rounds = new int[graph.blocks().size()];
        for (Loop loop : Loop.findAll(graph)) {
            changedInLoop.put(loop.header(), variables.changedIn(loop));
        }
    }

    @Override
    Range zero() {
        return Range.of(0);
    }

    private Range range(Operand operand, Facts<Range> facts) {
        Range range = operand instanceof Constant constant ? Range.of(constant.value()) : facts.of(operand);
        return range == null ? all : range;
    }

    @Override
    @Nullable
    Range evaluate(Quad quad, Facts<Range> facts) {
        if (quad.op() == Op.COPY) {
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
    @Nullable
    Quad rewrite(Quad quad, Facts<Range> facts) {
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
