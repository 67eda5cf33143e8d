package pl0.theory.regex.lexer;

import pl0.source.Span;
import pl0.source.Spelling;

/** A stretch of the input, and the rule that matched it. A mistake is a token too, of {@link Kind#ERROR}. */
public record Token(Rule rule, String text, Span span) {
    public String name() {
        return rule.name().equals(Rule.ITS_CHARACTER)
                ? "'" + Character.toString(text.codePointAt(0)).replace("\n", "\\n") + "'"
                : rule.name();
    }

    public Kind kind() {
        return rule.kind();
    }

    /** The text, in small letters if its rule ignores case. Quoted text stays as it is. */
    public String spelling() {
        return rule.ignoreCase() && kind() != Kind.STRING && kind() != Kind.CHAR ? Spelling.fold(text) : text;
    }
}
