package pl0.compiler;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import pl0.dialect.Dialect;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.types.Arithmetic;

/**
 * Everything but the source that decides what a compilation gives. It is immutable, and made from {@link #DEFAULT} one
 * setting at a time: {@code DEFAULT.with(INT, "64").optimizing(false)}. Of two settings of one option the later counts.
 */
public final class Options {
    public static final Options DEFAULT = new Options(Map.of(), false, true, Language.EN);

    /** What the language options come to. Only {@link LanguageOption#apply} writes here, while options are made. */
    static final class Rules {
        Dialect dialect = Standard.EXTENDED.dialect();
        Arithmetic arithmetic = Arithmetic.DEFAULT;
        boolean caseSensitive;
    }

    private final Map<LanguageOption, String> given;
    private final Rules rules = new Rules();
    private final boolean warningsAreErrors;
    private final boolean optimize;
    private final Language language;

    private Options(Map<LanguageOption, String> given, boolean warningsAreErrors, boolean optimize, Language language) {
        this.given = given;
        this.warningsAreErrors = warningsAreErrors;
        this.optimize = optimize;
        this.language = language;
        for (LanguageOption option : LanguageOption.values()) {
            option.apply(given.getOrDefault(option, option.defaultValue()), rules);
        }
    }

    /**
     * These options, with one of the table set.
     *
     * @throws IllegalArgumentException if {@link LanguageOption#parse} does not know the value
     */
    public Options with(LanguageOption option, String value) {
        Optional<String> choice = option.parse(value);
        if (choice.isEmpty()) {
            throw new IllegalArgumentException(option.key() + " takes " + option.choices() + ", not " + value);
        }
        Map<LanguageOption, String> more = new EnumMap<>(LanguageOption.class);
        more.putAll(given);
        more.put(option, choice.get());
        return new Options(Collections.unmodifiableMap(more), warningsAreErrors, optimize, language);
    }

    public Options with(LanguageOption option, boolean on) {
        return with(option, LanguageOption.onOrOff(on));
    }

    public Options withWarningsAsErrors(boolean on) {
        return new Options(given, on, optimize, language);
    }

    /** These options, with the optimizer on or off. */
    public Options optimizing(boolean on) {
        return new Options(given, warningsAreErrors, on, language);
    }

    public Options withLanguage(Language chosen) {
        return new Options(given, warningsAreErrors, optimize, chosen);
    }

    /** The language options that were set, even if to their defaults. */
    public Map<LanguageOption, String> given() {
        return given;
    }

    public Dialect dialect() {
        return rules.dialect;
    }

    public Arithmetic arithmetic() {
        return rules.arithmetic;
    }

    /** Whether case matters in names. */
    public boolean caseSensitive() {
        return rules.caseSensitive;
    }

    /** Whether a warning stops a program from being compiled. */
    public boolean warningsAreErrors() {
        return warningsAreErrors;
    }

    public boolean optimize() {
        return optimize;
    }

    /** The language of messages, and of the compiled program's run-time errors. */
    public Language language() {
        return language;
    }

    /** Every option's value, as the same text in every run. The plugin compares it to learn that one has changed. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (LanguageOption option : LanguageOption.values()) {
            text.append(option.key() + "=" + given.getOrDefault(option, option.defaultValue()) + " ");
        }
        return text + "Werror=" + warningsAreErrors + " optimize=" + optimize + " lang=" + language;
    }
}
