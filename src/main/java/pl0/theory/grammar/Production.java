package pl0.theory.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * A rule by the names of its symbols, from which a {@link Grammar} is made.
 *
 * @param prec the terminal named by Yacc's {@code %prec}
 */
public record Production(
        String left,
        List<Symbol> right,
        Span span,
        @Nullable String prec,
        @Nullable Action action) {
    public Production {
        right = List.copyOf(right);
    }

    public Production(String left, List<Symbol> right, Span span) {
        this(left, right, span, null, null);
    }
}
