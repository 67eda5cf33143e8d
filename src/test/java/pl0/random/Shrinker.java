package pl0.random;

import java.util.function.Predicate;

/** Makes a tree smaller for as long as it keeps a property, trying the largest cuts first. */
final class Shrinker {
    private Shrinker() {}

    static Node shrink(Node tree, Predicate<Node> holds) {
        Node smaller = oneRound(tree, holds);
        return smaller.equals(tree) ? tree : shrink(smaller, holds);
    }

    private static Node oneRound(Node node, Predicate<Node> holds) {
        for (Node substitute : node.substitutes()) {
            if (holds.test(substitute)) {
                return oneRound(substitute, holds);
            }
        }
        Node best = node;
        // From the end, so that the uses of a name go before its declaration is tried.
        for (int i = node.parts().size() - 1; i >= 0; i--) {
            if (node.parts().get(i) instanceof Node part) {
                Node parent = best;
                int index = i;
                best = parent.with(i, oneRound(part, changed -> holds.test(parent.with(index, changed))));
            }
        }
        return best;
    }
}
