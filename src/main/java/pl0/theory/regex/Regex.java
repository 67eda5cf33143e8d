package pl0.theory.regex;

import java.util.List;

/** The syntax tree of a regular expression. */
public sealed interface Regex {
    /** ε, the empty word. */
    record Epsilon() implements Regex {}

    /** Any one character of the set. With an empty set this is ∅, which matches nothing. */
    record Chars(CharSet set) implements Regex {}

    record Concatenation(List<Regex> parts) implements Regex {}

    record Union(List<Regex> alternatives) implements Regex {}

    /** {@code body{min,max}}, of which {@code *}, {@code +} and {@code ?} are short forms. */
    record Repetition(Regex body, int min, int max) implements Regex {
        public static final int UNBOUNDED = -1;
    }

    static Regex sequence(List<Regex> parts) {
        return parts.isEmpty() ? new Epsilon() : parts.size() == 1 ? parts.get(0) : new Concatenation(parts);
    }
}
