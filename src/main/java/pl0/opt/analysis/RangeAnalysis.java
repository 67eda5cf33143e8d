package pl0.opt.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.flow.Loop;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Bounds;
import pl0.ir.Operand.Constant;
import pl0.ir.Quad;
import pl0.runtime.Functions;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/** Finds an interval for each variable of a routine. A branch narrows its operands' intervals on each of its edges. */
public final class RangeAnalysis extends ValueAnalysis<Range> {
    /** After this many visits to one block, every variable is widened there, so that the analysis ends on any graph. */
    private static final int VISITS_BEFORE_WIDENING = 30;

    private final ProgramRanges given;
    private final Arithmetic arithmetic;
    private final Range all;

    /** By a loop's header, the numbers of the variables that the loop may change. */
    private final Map<BasicBlock, BitSet> changedInLoop = new HashMap<>();

    /** By block number. Because of these counts, an instance can be solved only once. */
    private final int[] visits;

    public RangeAnalysis(Body body, SideEffects effects, Arithmetic arithmetic, ProgramRanges given) {
        super(body, effects);
        this.given = given;
        this.arithmetic = arithmetic;
        this.all = Range.all(arithmetic);
        this.visits = new int[graph.blocks().size()];
        for (Loop<BasicBlock> loop : Loop.findAll(graph)) {
            changedInLoop.put(loop.header(), variables.changedIn(loop));
        }
    }

    @Override
    Range zero() {
        return Range.of(0);
    }

    /** What the operand may hold, by the facts here and by what is known of the whole program. */
    public Range range(Operand operand, VariableFacts<Range> facts) {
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
    Range evaluate(Quad quad, VariableFacts<Range> facts) {
        if (quad.result().isReal()) {
            return null;
        } else if (quad.op() == Op.COPY || quad.op() == Op.LOAD || quad.op() == Op.CALL) {
            return range(quad.a(), facts);
        } else if (!quad.op().isIntegerArithmetic()) {
            return null;
        }
        Range a = range(quad.a(), facts);
        if (quad.b() instanceof Bounds bounds) {
            Dimension dimension = bounds.dimension();
            Range index = a.intersect(dimension.low(), dimension.high());
            if (index == null) {
                return null;
            }
            facts.put(quad.a(), index); // Any other index has ended the program with an error.
            Range.Outcome offset = Range.apply(Op.SUBTRACT, index, Range.of(dimension.low()), arithmetic);
            return offset.values();
        }
        Range.Outcome outcome = Range.apply(quad.op(), a, range(quad.b(), facts), arithmetic);
        boolean wraps = outcome.mayOverflow() && (arithmetic.wraps() || !quad.checked());
        if (!wraps && quad.op() == Op.MULTIPLY && quad.a() == quad.b()) {
            long root = (long) Math.sqrt((double) all.high());
            facts.put(quad.a(), a.intersect(-root, root)); // The square of any other value has overflowed.
            return outcome.values().intersect(0, all.high());
        }
        return wraps ? null : outcome.values();
    }

    /**
     * Widening: a bound that grows at a loop's header goes straight to the limit of the integers. Otherwise the analysis
     * would go round the loop once for each value of its counter.
     */
    @Override
    Range join(BasicBlock block, int variable, Range known, Range arriving) {
        BitSet changed = changedInLoop.get(block);
        if ((changed == null || !changed.get(variable)) && visits[block.number()] < VISITS_BEFORE_WIDENING) {
            return known.union(arriving);
        }
        // A falling lower bound tries 0 first, since most counters never go below it.
        long low = arriving.low() >= known.low() ? known.low() : arriving.low() >= 0 ? 0 : all.low();
        return new Range(low, arriving.high() > known.high() ? all.high() : known.high());
    }

    @Override
    public @Nullable VariableFacts<Range> along(BasicBlock block, int edge, VariableFacts<Range> facts) {
        if (edge == 0) {
            visits[block.number()]++;
        }
        Quad jump = block.jump();
        VariableFacts<Range> narrowed = jump == null || !jump.op().isBranch() ? facts : assume(jump, edge == 0, facts);
        if (narrowed != null && !narrowed.equals(facts)) {
            narrowOperands(block.quads(), narrowed);
        }
        return narrowed;
    }

    /** What bounds a result bounds its operands too: after {@code x * x + y * y <= 100}, x lies from -10 to 10. */
    private void narrowOperands(List<Quad> quads, VariableFacts<Range> facts) {
        Set<Operand> changedSince = new HashSet<>();
        for (int i = quads.size() - 2;
                i >= 0 && variables.alsoWritten(quads.get(i)).isEmpty();
                i--) {
            Quad quad = quads.get(i);
            if (!changedSince.add(quad.result())
                    || !(quad.checked() || quad.op() == Op.COPY)
                    || changedSince.contains(quad.a())
                    || quad.result().isReal()) {
                continue;
            }
            Range result = range(quad.result(), facts);
            if (quad.op() == Op.COPY) {
                narrow(quad.a(), result, facts);
            } else if (quad.op() == Op.ADD && !changedSince.contains(quad.b())) {
                narrow(
                        quad.a(),
                        Range.apply(Op.SUBTRACT, result, range(quad.b(), facts), arithmetic)
                                .values(),
                        facts);
                narrow(
                        quad.b(),
                        Range.apply(Op.SUBTRACT, result, range(quad.a(), facts), arithmetic)
                                .values(),
                        facts);
            } else if (quad.op() == Op.MULTIPLY && quad.a() == quad.b() && result.high() >= 0) {
                long root = Functions.sqrt(result.high());
                narrow(quad.a(), new Range(-root, root), facts);
            } else if (quad.op() == Op.DIVIDE && quad.b() instanceof Constant divisor && divisor.value() > 0) {
                // The division may have dropped up to one divisor, in either direction.
                Range rough = Range.apply(Op.ADD, result, new Range(-1, 1), arithmetic)
                        .values();
                narrow(
                        quad.a(),
                        Range.apply(Op.MULTIPLY, rough, Range.of(divisor.value()), arithmetic)
                                .values(),
                        facts);
            }
        }
    }

    private void narrow(Operand operand, Range bounds, VariableFacts<Range> facts) {
        Range both = range(operand, facts).intersect(bounds.low(), bounds.high());
        if (both != null) {
            facts.put(operand, both);
        }
    }

    /** What is known if the branch is taken, or is not; null if that cannot be. */
    public @Nullable VariableFacts<Range> assume(Quad branch, boolean taken, VariableFacts<Range> facts) {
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
        VariableFacts<Range> narrowed = facts.copy();
        narrowed.put(branch.a(), narrowA);
        narrowed.put(branch.b(), narrowB);
        return narrowed;
    }
}
