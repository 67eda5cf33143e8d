package pl0.view.regex.lex;

/** How tokens are listed. */
public enum LexStyle {
    /** Tables for people: the tokens, the identifiers and the constants. */
    ALIGNED,
    /** {@code [void, main]} */
    LIST,
    /** The token, a tab, and {@code <IDN,main>}. */
    TABLE,
    /** {@code (ID, X)} */
    PAIRS,
    /** {@code (ident,x)} */
    SYM
}
