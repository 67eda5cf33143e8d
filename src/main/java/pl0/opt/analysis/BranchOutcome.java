package pl0.opt.analysis;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.ir.BasicBlock;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Operations;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * Finds the outcome of a branch on one way into its block, by walking that way backwards. The test is kept in the form
 * {@code left - right op limit}, and each assignment on the way is substituted into it, until it is about constants
 * alone, or meets an earlier branch on the same variables.
 */
public final class BranchOutcome {
    /** How many quadruples back the walk goes. */
    private static final int FARTHEST = 40;

    private static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    private final Op op;

    /** A variable, or nothing for 0. */
    private Operand left;

    private Operand right;
    private long limit;

    private BranchOutcome(Op op, Operand a, Operand b) {
        this.op = op;
        this.left = isSmall(a) ? Operand.NONE : a;
        this.right = isSmall(b) ? Operand.NONE : b;
        this.limit = valueOf(b) - valueOf(a);
    }

    /**
     * Whether the branch that ends a way jumps; null if that is not certain.
     *
     * @param way at least two blocks, the last one first
     */
    public static @Nullable Boolean jumps(List<BasicBlock> way, RoutineVariables variables) {
        BasicBlock at = way.get(0);
        Quad branch = Objects.requireNonNull(at.jump());
        BranchOutcome test = new BranchOutcome(branch.op(), branch.a(), branch.b());
        Iterator<BasicBlock> given = way.listIterator(1);
        for (int walked = 0; walked < FARTHEST; walked += 1 + at.quads().size()) {
            for (int i = at.quads().size() - 1; i >= 0; i--) {
                if (!test.stepBack(at.quads().get(i), variables)) {
                    return null;
                } else if (test.left.equals(test.right)) {
                    return Operations.holds(test.op, test.isParity() ? test.limit : 0, test.limit);
                }
            }
            if (!given.hasNext() && at.predecessors().size() != 1) {
                return null;
            }
            BasicBlock before =
                    given.hasNext() ? given.next() : at.predecessors().get(0);
            Boolean outcome = test.after(before, at);
            if (outcome != null) {
                return outcome;
            }
            at = before;
        }
        return null;
    }

    /** Restates the test for the moment before a quadruple, and says whether that could be done. */
    private boolean stepBack(Quad quad, RoutineVariables variables) {
        for (Variable changed : variables.alsoWritten(quad)) {
            if (changed.equals(left) || changed.equals(right)) {
                return false;
            }
        }
        boolean isLeft = quad.assigned() != null && quad.result().equals(left);
        if (!isLeft && (quad.assigned() == null || !quad.result().equals(right))) {
            return true;
        }
        // An unchecked sum may wrap around.
        boolean steps = (quad.op() == Op.ADD || quad.op() == Op.SUBTRACT) && quad.checked() && isSmall(quad.b());
        if (!steps && quad.op() != Op.COPY) {
            return false;
        }
        long offset = valueOf(quad.a()) + (quad.op() == Op.SUBTRACT ? -1 : 1) * valueOf(quad.b());
        Operand source = isSmall(quad.a()) ? Operand.NONE : quad.a();
        if (isLeft) {
            left = source;
            limit -= offset;
        } else {
            right = source;
            limit += offset;
        }
        return true;
    }

    /** The outcome that follows from the edge that an earlier branch has taken, if one does. */
    private @Nullable Boolean after(BasicBlock before, BasicBlock at) {
        Quad branch = before.jump();
        List<BasicBlock> targets = before.successors();
        if (branch == null || !branch.op().isBranch() || targets.get(0) == targets.get(1)) {
            return null;
        }
        Op held = targets.get(0) == at ? branch.op() : branch.op().negated();
        BranchOutcome known = new BranchOutcome(held, branch.a(), branch.b());
        if (!known.left.equals(left) && !known.isParity()) {
            known = new BranchOutcome(held.mirrored(), branch.b(), branch.a());
        }
        if (!known.left.equals(left) || !known.right.equals(right)) {
            return null;
        } else if (known.limit == limit && (known.op == op || known.op == op.negated())) {
            return known.op == op;
        }
        Range difference = ANY.satisfying(known.op, Range.of(known.limit));
        if (difference == null || difference.satisfying(op, Range.of(limit)) == null) {
            return false;
        }
        return difference.satisfying(op.negated(), Range.of(limit)) == null ? Boolean.TRUE : null;
    }

    private boolean isParity() {
        return op == Op.IF_ODD || op == Op.IF_EVEN;
    }

    /** Sums of such constants cannot overflow a long. A larger one is treated like a variable. */
    private static boolean isSmall(Operand operand) {
        return operand instanceof Constant constant && constant.value() == (int) constant.value();
    }

    private static long valueOf(Operand operand) {
        return isSmall(operand) ? ((Constant) operand).value() : 0;
    }
}
