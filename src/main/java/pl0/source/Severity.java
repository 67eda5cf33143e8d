package pl0.source;

/** An error stops a program from being compiled; a warning does not. */
public enum Severity implements Phrase {
    ERROR("error", "错误"),
    WARNING("warning", "警告");

    private final String english;
    private final String chinese;

    Severity(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}
