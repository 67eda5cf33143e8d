package pl0.dialect;

import java.util.EnumSet;
import java.util.Set;

/** The three dialects that {@code --std} chooses from. */
public enum Standard {
    EXTENDED(EnumSet.range(Feature.EXTENDED_SYNTAX, Feature.TEXT_AFTER_PROGRAM), Limits.NONE),
    // These two read the soft keywords too, for input and output and to refuse each extension by its name.
    CLASSIC(Set.of(Feature.SOFT_KEYWORDS), Limits.NONE),
    TEXTBOOK(Set.of(Feature.SOFT_KEYWORDS), Limits.TEXTBOOK);

    @SuppressWarnings("ImmutableEnumChecker") // A dialect copies its sets.
    private final Dialect dialect;

    Standard(Set<Feature> features, Limits limits) {
        Set<String> reserved =
                Set.of("const", "var", "procedure", "call", "begin", "end", "if", "then", "else", "while", "do", "odd");
        this.dialect = new Dialect(features, reserved, limits);
    }

    public Dialect dialect() {
        return dialect;
    }
}
