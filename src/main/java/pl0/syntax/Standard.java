package pl0.syntax;

/** The levels of the language that {@code --std} chooses from. */
public enum Standard {
    EXTENDED,
    CLASSIC,
    TEXTBOOK
}
