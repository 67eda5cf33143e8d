package pl0.maven;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;
import pl0.compiler.Version;
import pl0.source.Language;

/**
 * Everything but the source that decides what compiling a file gives.
 *
 * @param encoding that of the sources, or null to detect it
 * @param compilerBuild tells apart two builds of pl0 that have the same version
 */
record Settings(Options options, @Nullable Charset encoding, String compilerBuild) {
    /** Changes whenever a setting does, since it is taken from this record's text, which has every component. */
    String digest() {
        return Digest.of(Version.current() + " " + this);
    }

    /** The options with one more parameter's value, which is spelled as for the command line's flag, if given. */
    static Options with(Options options, LanguageOption option, String value) throws Failure {
        if (value.isBlank()) {
            return options;
        }
        return options.with(
                option, option.parse(value.strip()).orElseThrow(() -> invalid(option.key(), option.choices(), value)));
    }

    static Language language(String name) throws Failure {
        List<String> names = Arrays.stream(Language.values())
                .map(language -> language.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name.strip().toLowerCase(Locale.ROOT))) {
            throw invalid("lang", names, name);
        }
        return Language.valueOf(name.strip().toUpperCase(Locale.ROOT));
    }

    private static Failure invalid(String parameter, List<String> choices, String value) {
        return new Failure(Message.INVALID_VALUE.with(parameter, String.join("|", choices), value));
    }

    static @Nullable Charset charset(String name) throws Failure {
        try {
            return name.isBlank() ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new Failure(Message.UNKNOWN_ENCODING.with(name));
        }
    }
}
