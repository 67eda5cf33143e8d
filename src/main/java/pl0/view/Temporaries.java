package pl0.view;

import java.util.Set;

/** The textbook's {@code newtemp}. It passes over the names that the user's own variables have. */
public final class Temporaries {
    /** {@code T1, T2}, or {@code t1, t2}, or {@code A, B} and on past {@code Z} to {@code AA}. */
    public enum Style {
        UPPER,
        LOWER,
        LETTERS
    }

    private final Style style;
    private final Set<String> taken;
    private int count;

    public Temporaries(Style style, Set<String> taken) {
        this.style = style;
        this.taken = taken;
    }

    public String next() {
        String name;
        do {
            count++;
            name = switch (style) {
                case UPPER -> "T" + count;
                case LOWER -> "t" + count;
                case LETTERS -> letters(count);
            };
        } while (taken.contains(name));
        return name;
    }

    private static String letters(int number) {
        return number == 0 ? "" : letters((number - 1) / 26) + (char) ('A' + (number - 1) % 26);
    }
}
