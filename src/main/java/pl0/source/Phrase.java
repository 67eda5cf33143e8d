package pl0.source;

import java.util.List;

/** Words that exist in every language. The language is chosen only when a message is printed. */
public interface Phrase {
    /** The words, with any option that they name spelled as on the command line. */
    String in(Language language);

    /**
     * The words for a front end that has its own names for options. A phrase that is made of others must pass the
     * wording on to them.
     */
    default String in(Language language, Mention.Wording wording) {
        return in(language);
    }

    /** The words before any place in them is filled. {@link Text} describes the places. */
    default String template(Language language) {
        return in(language);
    }

    /** This phrase with arguments in the places {@code {0}} to {@code {9}}. An argument may itself be a phrase. */
    default Phrase with(Object... arguments) {
        return arguments.length == 0 ? this : new FilledPhrase(this, List.of(arguments));
    }
}
