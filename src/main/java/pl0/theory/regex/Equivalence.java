package pl0.theory.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two DFAs by running them side by side, breadth first, until one accepts and the other does not. */
public final class Equivalence {
    /** A pair of states, and the last step of a shortest word that leads there. */
    private record Visit(int left, int right, @Nullable Visit previous, int character) {}

    private Equivalence() {}

    /** A shortest word that only one of them accepts, or nothing if their languages are equal. */
    public static Optional<String> difference(Dfa left, Dfa right, Limits limits) {
        Budget budget = new Budget(limits.steps());
        Set<CharSet> sets = new HashSet<>(left.alphabet().symbols());
        sets.addAll(right.alphabet().symbols());
        int[] characters = new Alphabet(sets, budget)
                .symbols().stream().mapToInt(CharSet::example).toArray();

        Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(0, 0, null, 0)));
        Set<StateSet> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (left.accepts(visit.left()) != right.accepts(visit.right())) {
                return Optional.of(word(visit));
            }
            budget.spend(120 + 10L * characters.length);
            for (int c : characters) {
                Visit next = new Visit(left.read(visit.left(), c), right.read(visit.right(), c), visit, c);
                if (seen.add(new StateSet(new int[] {next.left(), next.right()}))) {
                    budget.spend(120);
                    queue.add(next);
                }
            }
        }
        return Optional.empty();
    }

    private static String word(Visit last) {
        StringBuilder word = new StringBuilder();
        for (Visit visit = last; visit.previous() != null; visit = visit.previous()) {
            word.appendCodePoint(visit.character());
        }
        return word.reverse().toString();
    }
}
