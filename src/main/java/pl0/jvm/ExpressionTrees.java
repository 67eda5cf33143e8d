package pl0.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * Turns quadruples back into expression trees, because the JVM is a stack machine: a temporary that is computed just
 * before its only use can stay on the operand stack. The order of all effects is kept.
 */
final class ExpressionTrees {
    /** The emitter recurses over a tree, perhaps on a thread with a small stack. A higher one is cut at a local. */
    private static final int HIGHEST = 100;

    /**
     * A quadruple with the trees that compute its operands.
     *
     * @param arguments those of a call, each a {@link Op#PARAM} or {@link Op#REFER}
     * @param calls whether the tree holds a call
     */
    record Tree(Quad quad, @Nullable Tree a, @Nullable Tree b, List<Tree> arguments, boolean calls, int height) {}

    private final FrameLayout layout;
    private final Map<Variable, Integer> mentions = new HashMap<>();
    private final List<Tree> forest = new ArrayList<>();

    private ExpressionTrees(FrameLayout layout) {
        this.layout = layout;
    }

    static List<Tree> build(List<Quad> quads, FrameLayout layout) {
        ExpressionTrees trees = new ExpressionTrees(layout);
        for (Quad quad : quads) {
            for (Variable variable : quad.variables()) {
                if (variable.isTemporary() && layout.place(variable) == null) {
                    trees.mentions.put(variable, trees.mentions.getOrDefault(variable, 0) + 1);
                }
            }
        }
        int firstArgument = 0;
        for (int i = 0; i < quads.size(); i++) {
            if (!quads.get(i).op().isArgument()) {
                trees.add(quads.get(i), quads.subList(firstArgument, i));
                firstArgument = i + 1;
            }
        }
        return trees.forest;
    }

    private void add(Quad quad, List<Quad> arguments) {
        List<Operand> operands = new ArrayList<>(2 * arguments.size() + 2);
        for (Quad argument : arguments) {
            operands.add(argument.a());
            operands.add(argument.b());
        }
        // An element's offset is pushed before the value to store.
        operands.add(quad.op() == Op.STORE ? quad.b() : quad.a());
        operands.add(quad.op() == Op.STORE ? quad.a() : quad.b());

        int firstShared = 0;
        while (firstShared < operands.size() && !isShared(operands.get(firstShared))) {
            firstShared++;
        }
        Tree[] children = new Tree[operands.size()];
        boolean calls = quad.op() == Op.CALL;
        int height = 1;
        for (int i = operands.size() - 1; i >= 0 && !forest.isEmpty(); i--) {
            Tree last = forest.get(forest.size() - 1);
            // A call stays out of the tree if an earlier operand is shared: that would be read before the call changes
            // it.
            if (isOnlyUse(operands.get(i), last) && last.height() < HIGHEST && !(last.calls() && firstShared < i)) {
                children[i] = forest.remove(forest.size() - 1);
                calls |= last.calls();
                height = Math.max(height, last.height() + 1);
            }
        }

        List<Tree> passed = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            passed.add(new Tree(arguments.get(i), children[2 * i], children[2 * i + 1], List.of(), false, height));
        }
        Tree first = children[children.length - 2];
        Tree second = children[children.length - 1];
        forest.add(
                quad.op() == Op.STORE
                        ? new Tree(quad, second, first, passed, calls, height)
                        : new Tree(quad, first, second, passed, calls, height));
    }

    private boolean isOnlyUse(Operand operand, Tree definition) {
        return operand instanceof Variable variable
                && definition.quad().assigned() == variable
                && mentions.getOrDefault(variable, 0) == 2; // Its assignment, and this use.
    }

    private boolean isShared(Operand operand) {
        return operand instanceof Variable variable
                && !variable.isArray()
                && (variable.isVarParameter() || layout.place(variable) != null);
    }
}
