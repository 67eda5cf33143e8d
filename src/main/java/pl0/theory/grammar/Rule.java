package pl0.theory.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * One alternative of a nonterminal, by the numbers of its symbols.
 *
 * @param number counted from 1 in the order of the file; 0 is the rule {@code S' -> S} of an augmented grammar
 * @param precedence that of {@code %prec}, else that of the last terminal, as in Yacc
 */
public record Rule(
        int number,
        int left,
        List<Integer> right,
        Span span,
        @Nullable Precedence precedence,
        @Nullable Action action) {
    public Rule {
        right = List.copyOf(right);
    }

    public int length() {
        return right.size();
    }

    public int symbol(int position) {
        return right.get(position);
    }
}
