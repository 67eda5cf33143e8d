package pl0.theory.regex.lexer;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a rule is for. A rule file writes it as a mark before the rule's name, such as {@code %skip}. */
public enum Kind {
    /** A rule without a mark. */
    PLAIN,
    /** Only a name for other rules to use. */
    HELPER,
    SKIP,
    ERROR,
    KEYWORD,
    IDENTIFIER,
    CONSTANT,
    CHAR,
    STRING,
    OPERATOR,
    DELIMITER;

    /** The mark, without its percent sign. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Kind> marked(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind != PLAIN && kind.word().equals(word))
                .findFirst();
    }

    /** Whether its tokens go into the table of constants. */
    public boolean isLiteral() {
        return this == CONSTANT || this == CHAR || this == STRING;
    }
}
