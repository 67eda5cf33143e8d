package pl0.syntax.recovery;

import pl0.syntax.lexer.TokenKind;

/**
 * The weights by which repairs are compared. They share one scale, on which more means less likely, and the repair with
 * the lowest sum wins. The test {@code Mutants} measures what a change to one of them does.
 */
final class Costs {
    // Edits that bring their own message

    /** Undoing a well-known mistake, which is cheaper than any other edit. */
    static final int KNOWN_MISTAKE = 1;

    static final int LIST_WITHOUT_COMMAS = 6;

    /** Taking {@code #} or {@code --} for a comment in the middle of a statement, where it may be an operator. */
    static final int COMMENT_INSIDE_STATEMENT = 8;

    /** Taking a procedure among statements for misplaced. More often an {@code end} is missing before it. */
    static final int MISPLACED_PROCEDURE = 10;

    // Inserting a token, by how often people forget it

    static final int OFTEN_FORGOTTEN = 4;
    private static final int SOMETIMES_FORGOTTEN = 5;
    private static final int SELDOM_FORGOTTEN = 7;
    private static final int HARDLY_EVER_FORGOTTEN = 8;

    /** Added for a {@code do} that would open a loop of its own, not close a {@code while} or {@code for}. */
    static final int DO_AS_OPENER = 7;

    /** Added for a {@code begin} where no body starts, or where there is one already. */
    static final int NEEDLESS_BEGIN = 4;

    /** Added in a declaration, so that {@code =} wins over {@code :=}, and {@code ,} over {@code ;}. */
    static final int SECOND_CHOICE = 1;

    // Deleting, replacing and swapping tokens

    static final int DELETION = 6;

    /** Replacing a token costs this much more than inserting the new one. */
    static final int REPLACEMENT = 4;

    /** Added for deleting or replacing the first occurrence of a name that is used later. */
    static final int LOST_DECLARATION = 4;

    /** The same for any other name among variables, which may be declared again in an inner block. */
    static final int LOST_INNER_DECLARATION = 2;

    /** Added for deleting or replacing a {@code begin}. */
    static final int LOST_BEGIN = 1;

    /** Respelling a keyword, or exchanging two tokens that people confuse, just where the parser stops. */
    static final int CONFUSION = 2;

    /** Exchanging two such tokens at a place that the parser got past. */
    static final int EARLIER_CONFUSION = 5;

    /** Replacing what the lexer could not read by an operator or a number. */
    static final int UNREADABLE_TOKEN = 2;

    /** Taken off for replacing it by anything else, since it has to go in any case. */
    static final int UNREADABLE_DISCOUNT = 2;

    static final int RESERVED_WORD_AS_NAME = 6;
    static final int SWAP = 7;

    // Larger edits

    /** Putting both {@code begin} and {@code end} around statements. */
    static final int GROUP = 8;

    /** Dropping a statement up to the first place where the parse might resume. */
    static final int SKIP = 15;

    /** Added for each such place that a skip passes. */
    static final int SKIPPED_BOUNDARY = 3;

    /** Added for a skip into the next line, which may hide a mistake that should get its own message. */
    static final int SKIP_INTO_NEXT_LINE = 10;

    /** Added if what replaces the dropped statement starts with another word. */
    static final int OTHER_FIRST_WORD = 1;

    // Stopping earlier than the best other edit does, and so needing one more repair

    static final int ANOTHER_MISTAKE = 14;

    /** After a well-known mistake or a confusion, since whoever makes one of those tends to make it again. */
    static final int SAME_MISTAKE_AGAIN = 8;

    // Oddities: what the grammar allows, but people seldom write

    /** A {@code ;} or {@code .} that the token pass has to supply. */
    static final int FORGIVEN_TOKEN = 3;

    static final int EMPTY_BODY = 4;

    /** A statement or a closing word that is indented differently from those it belongs with. */
    static final int MISALIGNED = 3;

    /** A closing word that neither starts a line nor shares one with its opener. */
    static final int CLOSER_INSIDE_LINE = 2;

    /** A {@code !} for "not" outside an {@code if} or a {@code while}, where it more likely starts an output statement. */
    static final int BANG_IN_VALUE = 8;

    static final int KEYWORD_AS_NAME = 6;
    static final int UNDECLARED_NAME = 4;

    /** Declaring a name that has occurred before, or that never occurs again. */
    static final int NEEDLESS_DECLARATION = 3;

    static final int CALL_OF_NO_ROUTINE = 5;

    private Costs() {}

    static int ofInserting(TokenKind kind) {
        return switch (kind) {
            case SEMICOLON, THEN, DO, RIGHT_PAREN, RIGHT_BRACKET, COMMA -> OFTEN_FORGOTTEN;
            case END, BEGIN, BECOMES, EQUAL, TIMES, NUMBER, NAME, VAR -> SOMETIMES_FORGOTTEN;
            case LEFT_PAREN, LEFT_BRACKET, IF, WHILE, TO, OF, COLON, PROCEDURE, CONST, UNTIL -> SELDOM_FORGOTTEN;
            default -> HARDLY_EVER_FORGOTTEN;
        };
    }
}
