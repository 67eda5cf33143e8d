package pl0.compiler;

import pl0.dialect.Dialect;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.types.Arithmetic;

/**
 * Everything but the source that decides what a compilation gives.
 *
 * @param caseSensitive whether case matters in names
 * @param warningsAreErrors whether a warning stops a program from being compiled
 * @param language the language of the compiled program's run-time errors
 */
public record Options(
        Standard standard,
        Arithmetic arithmetic,
        boolean caseSensitive,
        boolean warningsAreErrors,
        boolean optimize,
        Language language) {
    public static final Options DEFAULT =
            new Options(Standard.EXTENDED, Arithmetic.DEFAULT, false, false, true, Language.EN);

    public Dialect dialect() {
        return standard.dialect();
    }

    /** These options, with the optimizer on or off. */
    public Options optimizing(boolean on) {
        return new Options(standard, arithmetic, caseSensitive, warningsAreErrors, on, language);
    }
}
