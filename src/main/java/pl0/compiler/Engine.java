package pl0.compiler;

import java.util.Locale;
import java.util.Optional;

/** What runs a program. All but the JVM are interpreters, which {@link Pipeline#load} translates for. */
public enum Engine {
    JVM,
    QUADS,
    PCODE,
    STACK;

    /** The machine whose saved listing a file is, going by its extension. */
    public static Optional<Engine> ofListing(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".pcode")
                ? Optional.of(PCODE)
                : name.endsWith(".stack") ? Optional.of(STACK) : Optional.empty();
    }
}
