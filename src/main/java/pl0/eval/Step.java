package pl0.eval;

import pl0.source.Span;

/** One step of an expression in postfix order. Its span is what an error is blamed on. */
public sealed interface Step {
    Span span();

    /** Pushes a number, as it is written. */
    record Numeral(String text, Span span) implements Step {}

    /** Pushes the value of a name. */
    record Name(String text, Span span) implements Step {}

    /** Pops the operands, and pushes the result. */
    record Apply(Operation operation, Span span) implements Step {}
}
