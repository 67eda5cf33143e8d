package pl0.dialect;

/** Something that a {@link Dialect} may accept beyond Wirth's language. */
public enum Feature {
    /** The declarations, statements and operators of the extended grammar. */
    EXTENDED_SYNTAX,
    /**
     * Words of the grammar that are not reserved, such as {@code for} and {@code mod}, are keywords where they do not
     * serve as names. Without this feature, a word is a keyword exactly if it is reserved.
     */
    SOFT_KEYWORDS,
    /** The punctuation that Chinese keyboards type is read as its ASCII twin, with a warning. */
    FULL_WIDTH_PUNCTUATION,
    /** A {@code ;} that is missing at a line end is only a warning. */
    MISSING_SEMICOLON,
    /** A missing final {@code .} is only a warning. */
    MISSING_PERIOD,
    /** Text after the final {@code .} is ignored, with a warning. */
    TEXT_AFTER_PROGRAM,
    /** A missing final {@code .} draws no message at all. */
    OPTIONAL_PERIOD,
    /** In strings and chars, a backslash starts an escape as in C. */
    ESCAPES,
    /** Every {@code #} starts a comment, with no warning. */
    HASH_COMMENTS
}
