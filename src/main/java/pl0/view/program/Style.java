package pl0.view.program;

import java.util.Locale;

/** The notations of views. {@link Stage#styles} says which suit a stage. */
public enum Style {
    /** The one notation that a stage has besides its table, if it has a table at all. */
    PLAIN,
    TABLE,
    PAIRS,
    SYM,
    TUPLES,
    TAC,
    WORDS;

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
