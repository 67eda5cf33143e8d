package pl0.theory.regex;

import java.util.Arrays;

/** Finds ε-closures, each in a time that depends on its own size and not on the automaton's. */
public final class Closure {
    private final Automaton automaton;
    private final boolean[] found;
    private final Ints closure = new Ints();

    public Closure(Automaton automaton) {
        this.automaton = automaton;
        this.found = new boolean[automaton.size()];
    }

    /** In no particular order. */
    int[] of(int... states) {
        closure.clear();
        addAll(states);
        for (int i = 0; i < closure.size(); i++) {
            addAll(automaton.epsilon(closure.get(i)));
        }
        int[] result = closure.toArray();
        for (int state : result) {
            found[state] = false;
        }
        return result;
    }

    public int[] sorted(int... states) {
        int[] result = of(states);
        Arrays.sort(result);
        return result;
    }

    private void addAll(int[] states) {
        for (int state : states) {
            if (!found[state]) {
                found[state] = true;
                closure.add(state);
            }
        }
    }
}
