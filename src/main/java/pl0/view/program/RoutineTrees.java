package pl0.view.program;

import java.util.ArrayList;
import java.util.List;
import pl0.render.model.Tree;

/** Notes the routines while a syntax tree is drawn, so that {@code --routine} can pick from them. */
final class RoutineTrees {
    private record Named(String name, Tree tree) {}

    private final List<Named> routines = new ArrayList<>();

    /** The name of the main block is empty, and its tree is its statement. */
    Tree add(String name, Tree tree) {
        routines.add(new Named(name, tree));
        return tree;
    }

    /** The whole tree, or else the part that was asked for. Routines of the same name hang from one root. */
    Tree selected(Tree whole, Request request) {
        if (request.options().routine() == null) {
            return whole;
        }
        List<Tree> trees = request.selected(routines, Named::name).stream()
                .map(Named::tree)
                .toList();
        return trees.size() == 1 ? trees.get(0) : Tree.of(whole.label(), trees).at(whole.span());
    }
}
