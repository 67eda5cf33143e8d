package pl0.dialect;

import java.util.Set;

/**
 * One variety of PL/0. The stages ask it what is allowed, and never which {@link Standard} it came from.
 *
 * @param features what it accepts beyond Wirth's language
 * @param reservedWords the words, in lower case, that cannot be names. The grammar need not know them.
 * @param tokens the names of all the tokens that a program may have, such as {@code ident}, {@code neq} and {@code if}.
 *     Empty if it may have any
 */
public record Dialect(Set<Feature> features, Set<String> reservedWords, Limits limits, Set<String> tokens) {
    public Dialect {
        features = Set.copyOf(features);
        reservedWords = Set.copyOf(reservedWords);
        tokens = Set.copyOf(tokens);
    }

    public Dialect(Set<Feature> features, Set<String> reservedWords, Limits limits) {
        this(features, reservedWords, limits, Set.of());
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
