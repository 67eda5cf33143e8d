package pl0.course;

import java.util.List;
import java.util.Locale;

/** The keys of a course file. */
@SuppressWarnings("ImmutableEnumChecker") // A List.of cannot be changed.
enum Key {
    EXTENDS,
    STD("extended", "classic", "textbook"),
    INT("32", "64", "16"),
    OVERFLOW("check", "wrap"),
    CASE_SENSITIVE("off", "on"),
    ESCAPES("off", "on"),
    FINAL_PERIOD("expected", "optional"),
    HASH("operator", "comment"),
    IO("numbers", "characters"),
    WRITE_ITEM,
    WRITE_END,
    TOKENS,
    TOKEN_LINE,
    TOKEN_LINE_IDENT,
    TOKEN_LINE_NUMBER,
    TOKEN_LINE_STRING,
    TOKEN_LINE_EOF,
    TOKEN_SEPARATOR,
    OPCODES,
    OPR,
    SYS,
    HEADER("3", "4", "5", "6", "7", "8"),
    SCALE,
    CODE_LINE,
    CALL_TARGET("int", "jmp"),
    BLOCK_JUMPS("listed", "hidden");

    private final List<String> choices;

    Key(String... choices) {
        this.choices = List.of(choices);
    }

    /** The values to choose from, the default first. Empty if the key takes a text, a list or a number. */
    List<String> choices() {
        return choices;
    }

    /** As it is written in a file. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-').replace("token-line-", "token-line.");
    }
}
