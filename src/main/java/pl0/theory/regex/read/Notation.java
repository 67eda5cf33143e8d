package pl0.theory.regex.read;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.theory.regex.Regex;

/**
 * How a regex is to be read.
 *
 * @param plusIsOr whether {@code +} is union, as in books on automata
 * @param scope null except in a rule file, where {@code "text"} is exact text and <code>{name}</code> a definition
 */
public record Notation(
        boolean plusIsOr, boolean ignoreCase, @Nullable Scope scope) {
    public static final Notation PLAIN = new Notation(false, false, null);

    /** What the lines above a rule have named. */
    public record Scope(Map<String, Regex> helpers, Map<String, Regex> rules) {}
}
