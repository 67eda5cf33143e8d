package pl0.theory.grammar.lr;

/**
 * How large the work may grow before it ends in {@link TooLarge}. A few rules can make an exponential number of states.
 *
 * @param items in all states together
 * @param cells of an ACTION and GOTO table that is shown, and lookaheads in the item sets that are shown
 * @param steps of a parse
 */
public record Limits(int states, int items, int cells, int steps) {
    public static final Limits DEFAULT = new Limits(20_000, 1_000_000, 5_000_000, 2_000_000);
}
