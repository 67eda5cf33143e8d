package pl0.source;

import org.jspecify.annotations.Nullable;

/**
 * What {@link DiagnosticPrinter} needs of a message. Text that is no program, such as an expression for {@code pl0
 * eval}, has messages of its own and no {@link Code}.
 *
 * @param id the stable name of its kind
 */
public record Notice(
        Source source,
        Span span,
        String id,
        Phrase text,
        @Nullable Phrase advice) {}
