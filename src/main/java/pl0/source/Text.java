package pl0.source;

/** Fixed words in English and in Chinese. */
public final class Text implements Phrase {
    private final String english;
    private final String chinese;

    public Text(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    @Override
    public String toString() {
        return english;
    }
}
