package pl0.ir;

import org.jspecify.annotations.Nullable;
import pl0.source.Span;

/**
 * Where in the source a quadruple comes from.
 *
 * @param routine the name of the routine whose text holds it; empty for the main block
 * @param caller if it was inlined, the call that it replaces, so that a run-time error still shows that call
 */
public record Origin(
        Span span, int line, String routine, @Nullable Origin caller) {
    public Origin inlinedAt(Origin call) {
        return new Origin(span, line, routine, caller == null ? call : caller.inlinedAt(call));
    }
}
