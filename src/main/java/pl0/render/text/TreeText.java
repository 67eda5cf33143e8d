package pl0.render.text;

import pl0.render.model.Lines;
import pl0.render.model.Tree;

/** A tree as an outline, with lines from each node to its children. */
final class TreeText {
    /** A deeper node shows its depth in brackets. Indenting it too would make a chain take quadratic space. */
    static final int DEEPEST_INDENT = 50;

    private static final int STEP = 3;

    private TreeText() {}

    static String of(Tree tree) {
        StringBuilder text = new StringBuilder();
        StringBuilder indent = new StringBuilder();
        for (Tree.Visit visit : tree.preorder()) {
            String branch = "";
            if (visit.depth() > DEEPEST_INDENT) {
                branch = indent + "[" + visit.depth() + "] ";
            } else if (visit.depth() > 0) {
                indent.setLength(STEP * (visit.depth() - 1));
                branch = indent + (visit.last() ? "└─ " : "├─ ");
                indent.append(visit.last() ? "   " : "│  ");
            }
            String line =
                    branch + Lines.one(visit.node().label() + " " + visit.node().detail());
            text.append(line.stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
