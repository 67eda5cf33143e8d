package pl0.theory.regex;

import java.util.Arrays;

/** A deterministic automaton, as a table with a row for each state and a column for each symbol. It may have gaps. */
public final class Dfa implements Automaton {
    private static final int[] NO_STATES = {};

    private final Alphabet alphabet;
    private final int[] table;
    private final int[] rules;

    Dfa(Alphabet alphabet, int[] table, int[] rules) {
        this.alphabet = alphabet;
        this.table = table;
        this.rules = rules;
    }

    /** {@link #NONE} where there is no edge, and from there on. */
    public int next(int state, int symbol) {
        return state == NONE || symbol == Alphabet.FOREIGN ? NONE : table[state * alphabet.size() + symbol];
    }

    public int read(int state, int character) {
        return next(state, alphabet.symbolOf(character));
    }

    public boolean matches(String word) {
        return accepts(word.codePoints().reduce(0, this::read));
    }

    /** With every gap leading to a new, last state that is never left. A table without gaps stays as it is. */
    public Dfa completed() {
        if (Arrays.stream(table).noneMatch(target -> target == NONE)) {
            return this;
        }
        if (size() == 1 && !accepts(0)) { // The automaton of ∅, whose start is dead already.
            return new Dfa(alphabet, new int[table.length], rules);
        }
        int dead = size();
        int[] full = new int[table.length + alphabet.size()];
        Arrays.setAll(full, cell -> cell < table.length && table[cell] != NONE ? table[cell] : dead);
        int[] moreRules = Arrays.copyOf(rules, dead + 1);
        moreRules[dead] = NONE;
        return new Dfa(alphabet, full, moreRules);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int size() {
        return rules.length;
    }

    @Override
    public int rule(int state) {
        return state == NONE ? NONE : rules[state];
    }

    @Override
    public int[] epsilon(int state) {
        return NO_STATES;
    }

    @Override
    public int[] targets(int state, int symbol) {
        int target = next(state, symbol);
        return target == NONE ? NO_STATES : new int[] {target};
    }
}
