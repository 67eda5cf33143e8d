package pl0.source;

/** An error stops a program from being compiled; a warning does not. */
public enum Severity implements Text.Holder {
    ERROR(new Text("error", "错误")),
    WARNING(new Text("warning", "警告"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Severity(Text text) {
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}
