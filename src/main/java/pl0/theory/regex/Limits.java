package pl0.theory.regex;

/**
 * How large automata may grow.
 *
 * @param steps the work of one construction. A step takes some nanoseconds, or keeps about a byte
 */
public record Limits(int nfaStates, int dfaStates, long steps, int tokens) {
    /** Reached within seconds, and with 1 GB of heap. */
    public static final Limits DEFAULT = new Limits(1_000_000, 300_000, 200_000_000, 2_000_000);

    /** The limits for each of several automata that are built together. */
    public Limits dividedBy(int automata) {
        return new Limits(nfaStates / automata, dfaStates / automata, steps / automata, tokens);
    }
}
