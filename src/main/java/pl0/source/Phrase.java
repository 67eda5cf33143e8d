package pl0.source;

import java.util.List;

/** Words that exist in every language. The language is chosen only when a message is printed. */
public interface Phrase {
    String in(Language language);

    /** This phrase with arguments in the places {@code {0}} to {@code {9}}. An argument may itself be a phrase. */
    default Phrase with(Object... arguments) {
        return new FilledPhrase(this, List.of(arguments));
    }
}
