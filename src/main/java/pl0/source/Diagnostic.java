package pl0.source;

import org.jspecify.annotations.Nullable;

/**
 * One error or warning at one place: in a program, a grammar, a regex or any other input.
 *
 * @param text the code's text with its arguments
 * @param advice what to do about it, where that can be known
 */
public record Diagnostic(
        Source source,
        Span span,
        Code code,
        Phrase text,
        @Nullable Phrase advice) {
    public static Diagnostic of(Source source, Code code, Span span, Object... arguments) {
        return new Diagnostic(source, span, code, code.with(arguments), code.help());
    }

    public Diagnostic withHelp(@Nullable Phrase help) {
        return new Diagnostic(source, span, code, text, help);
    }

    public Severity severity() {
        return code.severity();
    }

    public String message(Language language) {
        return text.in(language);
    }

    public @Nullable String help(Language language) {
        return advice == null ? null : advice.in(language);
    }
}
