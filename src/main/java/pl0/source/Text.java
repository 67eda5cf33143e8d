package pl0.source;

import java.util.List;

/**
 * Fixed words in English and in Chinese. They may have places of two kinds: {@code {0}} to {@code {9}} for arguments,
 * and a {@link Mention} of an option or a command, such as {@code {--std extended}} or {@code {pl0 grammar check}}.
 */
public final class Text implements Phrase {
    /** Something that has more to it than words, such as an enum constant, and reads as its text. */
    public interface Holder extends Phrase {
        Text text();

        @Override
        default String in(Language language) {
            return text().in(language);
        }

        @Override
        default String in(Language language, Mention.Wording wording) {
            return text().in(language, wording);
        }

        @Override
        default String template(Language language) {
            return text().template(language);
        }
    }

    private final String english;
    private final String chinese;

    public Text(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return in(language, Mention.AS_TYPED);
    }

    @Override
    public String in(Language language, Mention.Wording wording) {
        String template = template(language);
        return template.indexOf('{') < 0 ? template : new FilledPhrase(this, List.of()).in(language, wording);
    }

    @Override
    public String template(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    @Override
    public String toString() {
        return english;
    }
}
