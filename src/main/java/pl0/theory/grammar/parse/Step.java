package pl0.theory.grammar.parse;

/**
 * What the parser has before it, and what it does.
 *
 * @param position the index of the next token
 * @param rule the number of the rule that it expands or reduces by, or -1
 * @param after the stack afterwards
 */
public record Step(Stack stack, int position, Move move, int rule, Stack after) {
    /** A predictive parser expands and matches; an LR parser shifts and reduces. The others end a parse. */
    public enum Move {
        EXPAND,
        MATCH,
        SHIFT,
        REDUCE,
        ACCEPT,
        ERROR,
        CONFLICT,
        LOOP;

        public boolean reads() {
            return this == MATCH || this == SHIFT;
        }

        public boolean appliesRule() {
            return this == EXPAND || this == REDUCE;
        }
    }

    /** A step that ends the parse. */
    static Step last(Stack stack, int position, Move move) {
        return new Step(stack, position, move, -1, stack);
    }
}
