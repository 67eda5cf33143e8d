package pl0.theory.grammar.lr;

/**
 * An entry of the ACTION table.
 *
 * @param target the state to shift to, or the number of the rule to reduce by
 */
public record Entry(Kind kind, int target) {
    /** To accept is to reduce by {@code S' -> S}, under the end marker. */
    public enum Kind {
        SHIFT,
        REDUCE,
        ACCEPT
    }

    /** As in the textbook: {@code s5}, {@code r2} or {@code acc}. */
    @Override
    public String toString() {
        return switch (kind) {
            case SHIFT -> "s" + target;
            case REDUCE -> "r" + target;
            case ACCEPT -> "acc";
        };
    }
}
