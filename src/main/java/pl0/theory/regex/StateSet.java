package pl0.theory.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of states as the key of a map. */
final class StateSet {
    final int[] states;

    StateSet(int[] states) {
        this.states = states;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateSet set && Arrays.equals(states, set.states);
    }

    /** The multiplier of {@code Arrays.hashCode} is so small that sets of small numbers collide by the dozen. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int state : states) {
            hash = Integer.rotateLeft((hash + state + 1) * 0x9E3779B1, 13);
        }
        return hash;
    }
}
