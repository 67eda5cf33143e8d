package pl0.source;

/** A stretch of a {@link Source}'s text, from the char at {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    /** From the start of this span to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }
}
