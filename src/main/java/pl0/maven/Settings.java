package pl0.maven;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Options;
import pl0.compiler.Version;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.types.Arithmetic;

/**
 * Everything but the source that decides what compiling a file gives.
 *
 * @param encoding that of the sources, or null to detect it
 * @param compilerBuild tells apart two builds of pl0 that have the same version
 */
record Settings(Options options, @Nullable Charset encoding, String compilerBuild) {
    /** Changes whenever a setting does. A record's text names all its components, so none can be forgotten. */
    String digest() {
        return Digest.of(Version.current() + " " + this);
    }

    /** The options that the parameters stand for. Their values are those of the command line's flags. */
    static Options options(
            String std,
            String overflow,
            String bits,
            boolean caseSensitive,
            boolean failOnWarning,
            boolean optimize,
            Language language)
            throws Failure {
        boolean wide = choice("int", bits, new Integer[] {32, 64}) == 64;
        boolean wraps =
                choice("overflow", overflow, new String[] {"check", "wrap"}).equals("wrap");
        Standard standard = choice("std", std, Standard.values());
        return new Options(standard, new Arithmetic(wide, wraps), caseSensitive, failOnWarning, optimize, language);
    }

    static <T> T choice(String parameter, String value, T[] choices) throws Failure {
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(value.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Failure(Message.INVALID_VALUE.with(parameter, String.join("|", names), value));
        }
        return choices[index];
    }

    static @Nullable Charset charset(String name) throws Failure {
        try {
            return name.isBlank() ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new Failure(Message.UNKNOWN_ENCODING.with(name));
        }
    }
}
