package pl0.theory.regex;

import java.util.List;

/** A nondeterministic automaton, perhaps with ε-edges. */
public final class Nfa implements Automaton {
    /** An edge that reads any one of a set of characters. */
    record Move(CharSet on, int target) {}

    /** The edges that leave a state, and the rule that it accepts. */
    static final class State {
        int[] epsilon = {};
        List<Move> moves = List.of();
        int rule = NONE;
    }

    private final List<State> states;
    private final Alphabet alphabet;

    Nfa(List<State> states, Alphabet alphabet) {
        this.states = states;
        this.alphabet = alphabet;
    }

    List<Move> moves(int state) {
        return states.get(state).moves;
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int size() {
        return states.size();
    }

    @Override
    public int rule(int state) {
        return states.get(state).rule;
    }

    @Override
    public int[] epsilon(int state) {
        return states.get(state).epsilon;
    }

    @Override
    public int[] targets(int state, int symbol) {
        int character = alphabet.symbols().get(symbol).example();
        Ints targets = new Ints();
        for (Move move : moves(state)) {
            if (move.on().contains(character)) {
                targets.add(move.target());
            }
        }
        return targets.sorted();
    }
}
