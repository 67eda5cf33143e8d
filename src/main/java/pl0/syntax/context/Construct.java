package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;
import static pl0.syntax.lexer.TokenKind.BY;
import static pl0.syntax.lexer.TokenKind.CASE;
import static pl0.syntax.lexer.TokenKind.CASE_ELSE;
import static pl0.syntax.lexer.TokenKind.CEND;
import static pl0.syntax.lexer.TokenKind.ELIF;
import static pl0.syntax.lexer.TokenKind.ELSIF;
import static pl0.syntax.lexer.TokenKind.OF;
import static pl0.syntax.lexer.TokenKind.STEP;

import java.util.List;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.lexer.TokenKind;

/**
 * The table of constructs: the token that opens each, those that separate its parts, and those that close it. The token
 * pass and error recovery both learn the nesting of a program from here, mostly through {@link Delimiters}.
 */
public enum Construct {
    MAIN(Content.BLOCK, EOF, List.of(), List.of(), Place.BLOCK),
    ROUTINE(Content.BLOCK, EOF, List.of(), List.of(), Place.BLOCK),

    COMPOUND(Content.STATEMENTS, BEGIN, List.of(SEMICOLON), List.of(END), Place.AFTER_STATEMENT),
    REPEAT_LOOP(Content.STATEMENTS, REPEAT, List.of(SEMICOLON), List.of(UNTIL), Place.OPERAND),
    DO_LOOP(Content.STATEMENTS, DO, List.of(SEMICOLON), List.of(CLOSING_WHILE), Place.OPERAND),

    CASE_ARMS(Content.STATEMENTS, CASE, List.of(SEMICOLON), List.of(END, CEND), Place.AFTER_STATEMENT),
    CASE_DEFAULT(Content.STATEMENTS, CASE_ELSE, List.of(SEMICOLON), List.of(END, CEND), Place.AFTER_STATEMENT),

    IF_HEADER(Content.HEADER, IF, List.of(), List.of(THEN), Place.STATEMENT),
    CASE_HEADER(Content.HEADER, CASE, List.of(), List.of(OF), Place.LABEL),
    ELIF_HEADER(Content.HEADER, ELIF, List.of(), List.of(THEN), Place.STATEMENT),
    ELSIF_HEADER(Content.HEADER, ELSIF, List.of(), List.of(THEN), Place.STATEMENT),
    WHILE_HEADER(Content.HEADER, WHILE, List.of(), List.of(DO), Place.STATEMENT),
    FOR_HEADER(Content.HEADER, FOR, List.of(TO, DOWNTO, BY, STEP), List.of(DO), Place.STATEMENT),

    // The parts of for (start; test; step) do, between which CaseAndFor moves.
    FOR_START(Content.HEADER, FOR, List.of(), List.of(), Place.OPERAND),
    FOR_TEST(Content.HEADER, FOR, List.of(), List.of(), Place.STATEMENT),
    FOR_STEP(Content.HEADER, FOR, List.of(), List.of(), Place.STATEMENT),
    FOR_END(Content.HEADER, FOR, List.of(), List.of(), Place.STATEMENT),

    BRANCHES(Content.BODY, THEN, List.of(ELSE, ELIF, ELSIF), List.of(), Place.AFTER_STATEMENT),
    LOOP_BODY(Content.BODY, DO, List.of(), List.of(), Place.AFTER_STATEMENT),

    PARENTHESES(Content.OPERANDS, LEFT_PAREN, List.of(COMMA), List.of(RIGHT_PAREN), Place.AFTER_OPERAND),
    SQUARE_BRACKETS(Content.OPERANDS, LEFT_BRACKET, List.of(COMMA), List.of(RIGHT_BRACKET), Place.AFTER_OPERAND);

    /** What stands inside a construct. */
    public enum Content {
        /** Declarations and one statement. No token of its own opens or closes a block. */
        BLOCK,
        /** A list of statements. */
        STATEMENTS,
        /** The condition or the bounds that control a statement. */
        HEADER,
        /** One statement after the opener, and one after each separator. It ends where the last of them does. */
        BODY,
        OPERANDS
    }

    private final Content content;
    private final TokenKind opener;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<TokenKind> separators;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<TokenKind> closers;

    private final Place after;

    Construct(Content content, TokenKind opener, List<TokenKind> separators, List<TokenKind> closers, Place after) {
        this.content = content;
        this.opener = opener;
        this.separators = separators;
        this.closers = closers;
        this.after = after;
    }

    public Content content() {
        return content;
    }

    public TokenKind opener() {
        return opener;
    }

    public List<TokenKind> separators() {
        return separators;
    }

    /** Any one of these closes it. Messages and repairs use the first. */
    public List<TokenKind> closers() {
        return closers;
    }

    /** What comes after the closer. */
    public Place after() {
        return after;
    }

    /** Whether it is complete with its closer, as {@code begin ... end} is and {@code repeat ... until} is not. */
    public boolean endsAtCloser() {
        return !closers.isEmpty() && (after == Place.AFTER_STATEMENT || after == Place.AFTER_OPERAND);
    }
}
