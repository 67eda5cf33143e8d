package pl0.jvm;

import org.jspecify.annotations.Nullable;
import pl0.ir.Op;
import pl0.jvm.ExpressionTrees.Tree;

/**
 * Finds the expressions of reals that need only one check for overflow. A sum, difference or product is not finite if an
 * operand is not, so the check of the last result notices an overflow anywhere before it. The expression is then computed
 * again with every check, to report the operation that failed.
 */
final class RealExpressions {
    private RealExpressions() {}

    static boolean needsOneCheck(Tree tree) {
        return passesOverflowOn(tree)
                && (passesOverflowOn(tree.a()) || passesOverflowOn(tree.b()))
                && canWait(tree, false);
    }

    static boolean passesOverflowOn(@Nullable Tree tree) {
        Op op = tree == null ? null : tree.quad().op();
        return op == Op.REAL_ADD || op == Op.REAL_SUBTRACT || op == Op.REAL_MULTIPLY;
    }

    /** While a check waits, nothing else may fail: its error would be reported in place of the overflow. */
    private static boolean canWait(@Nullable Tree tree, boolean aCheckWaits) {
        if (tree == null) {
            return true;
        } else if (passesOverflowOn(tree)) {
            return canWait(tree.a(), aCheckWaits) && canWait(tree.b(), aCheckWaits || passesOverflowOn(tree.a()));
        }
        return isRepeatable(tree, !aCheckWaits);
    }

    private static boolean isRepeatable(@Nullable Tree tree, boolean mayFail) {
        if (tree == null) {
            return true;
        }
        Op op = tree.quad().op();
        return (op == Op.LOAD || op == Op.COPY || op == Op.TO_REAL || op.isIntegerArithmetic())
                && (mayFail || !tree.quad().checked())
                && isRepeatable(tree.a(), mayFail)
                && isRepeatable(tree.b(), mayFail);
    }
}
