package pl0.semantic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Program;

/**
 * What the checker has found out about a program, with errors or without.
 *
 * @param tree the checked tree with its scopes and uses; where there is a mistake, it has the type {@code ERROR}
 * @param hasErrors whether this stage or an earlier one has reported an error
 */
public record Analysis(Program tree, boolean hasErrors) {
    /** The tree for lowering and the other code generators, which refuse errors. */
    public Optional<Program> program() {
        return hasErrors ? Optional.empty() : Optional.of(tree);
    }

    /** The scopes around an offset in the text, the innermost first. */
    public List<Block> scopesAt(int offset) {
        Deque<Block> around = new ArrayDeque<>();
        Optional<Block> next = Optional.of(tree.main());
        while (next.isPresent()) {
            around.push(next.get());
            next = next.get().blocks().stream()
                    .filter(inner -> inner.span().start() <= offset
                            && offset < inner.span().end())
                    .findFirst();
        }
        return List.copyOf(around);
    }
}
