package pl0.theory.grammar.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import pl0.source.Source;

/** The grammars that come with pl0. They are ordinary files, among the resources under {@code pl0/grammars}. */
public final class BundledGrammars {
    public static final List<String> NAMES = List.of("pl0", "expression", "assignment", "c-subset");

    private BundledGrammars() {}

    public static Optional<Source> named(String name) {
        if (!NAMES.contains(name)) {
            return Optional.empty();
        }
        try (InputStream in = BundledGrammars.class.getResourceAsStream("/pl0/grammars/" + name + ".grammar")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
