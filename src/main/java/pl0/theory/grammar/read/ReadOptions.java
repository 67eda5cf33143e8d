package pl0.theory.grammar.read;

import org.jspecify.annotations.Nullable;

/** What the user says about a grammar file. Whatever is null, the reader works out. */
public record ReadOptions(
        @Nullable String start,
        @Nullable String epsilon,
        @Nullable Notation notation,
        @Nullable Spacing spacing,
        String endMarker) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, null, "$");

    /** Whether bare brackets are terminals, or options and repetitions. */
    public enum Notation {
        BNF,
        EBNF
    }

    /** Whether {@code abc} is one symbol or three. */
    public enum Spacing {
        WORDS,
        LETTERS
    }
}
