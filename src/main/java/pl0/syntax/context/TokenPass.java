package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Source;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.context.PassState.Section;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * Stands between the lexer and the parser, and decides three things that a context-free grammar cannot easily say: which words are
 * names, which {@code while} closes a {@code do}, and where a line end stands for a {@code ;}. It reports no
 * errors: on a wrong program it carries on, and the parser finds the mistake.
 */
public final class TokenPass {
    /** A token for the parser and the state after it. An inserted token stands before the one that was looked at. */
    public record Step(TokenKind kind, boolean inserted, PassState state) {
        Step(TokenKind kind, PassState state) {
            this(kind, false, state);
        }
    }

    private final List<Token> input;
    private final Lookahead tokens;
    private final SoftKeywords words;
    private final Declarations declarations;
    private final CaseAndFor caseAndFor;

    /** The input is the lexer's tokens without comments, up to the final {@code .} if there is one. */
    public TokenPass(List<Token> input, Source source, Keywords keywords) {
        this.input = input;
        this.tokens = new Lookahead(input, source, keywords);
        this.words = new SoftKeywords(tokens);
        this.declarations = new Declarations(tokens);
        this.caseAndFor = new CaseAndFor(tokens);
    }

    /** The parser's input. It always ends with a {@code .}, and inserted tokens are empty. */
    public List<Token> run() {
        List<Token> output = new ArrayList<>(input.size() + 1);
        PassState state = PassState.START;
        int at = 0;
        while (true) {
            Step step = step(state, at);
            if (step.inserted()) {
                int end = at == 0 ? 0 : input.get(at - 1).end();
                output.add(new Token(step.kind(), end, end));
            } else {
                output.add(input.get(at++).as(step.kind()));
            }
            if (step.kind() == PERIOD) {
                return output;
            }
            state = step.state();
        }
    }

    /** Decides about one token. Error recovery calls this directly, to resume the pass from an earlier state. */
    public Step step(PassState state, int at) {
        if (lacksSemicolon(state, at)) {
            Step semicolon = semicolon(state, at);
            return new Step(semicolon.kind(), true, semicolon.state());
        }
        TokenKind kind = tokens.kind(at);
        if (kind == EOF || kind == PERIOD) {
            return new Step(PERIOD, kind == EOF, state);
        }
        if (kind == SEMICOLON) {
            return semicolon(state, at + 1);
        }
        if (state.place() == Place.BLOCK || state.isDeclaring()) {
            Step declaring = declarations.step(state, at);
            return declaring != null ? declaring : inStatement(state.start(Place.STATEMENT, Section.NONE), at);
        }
        Step special = caseAndFor.step(state, at);
        return special != null ? special : inStatement(state, at);
    }

    /** Whether something complete ends at a line end or {@code end}, and what comes next needs a {@code ;} first. */
    private boolean lacksSemicolon(PassState state, int at) {
        boolean complete = switch (state.place()) {
            case AFTER_OPERAND, AFTER_STATEMENT -> true;
            case OPTIONAL_ITEMS, OPTIONAL_OPERAND -> true;
            default -> false;
        };
        if (!complete || state.isInHeader() || state.section() == Section.PROGRAM_HEADING) {
            return false;
        }
        if ((state.brackets() > 0 && state.section() != Section.ROUTINE_HEADING)
                || !(Delimiters.endsStatement(tokens.kind(at - 1)) || tokens.startsLine(at))) {
            return false;
        }
        if (tokens.kind(at) == EOF || tokens.kind(at) == PERIOD) {
            return state.isDeclaring() || state.isIn(Construct.ROUTINE);
        }
        if (state.isDeclaring()) {
            return tokens.startsStatementOrDeclaration(at) && !tokens.isOf(at);
        }
        if (closesDo(state, at) || words.closesStatements(state, at) || tokens.followsStatement(at)) {
            return false;
        }
        boolean takesNoOperator = state.place() == Place.AFTER_STATEMENT || state.section() == Section.NO_OPERATOR;
        if ((takesNoOperator && tokens.startsIncrement(at))
                || (state.isIn(Construct.CASE_ARMS) && tokens.kind(at).isLiteral())) {
            return true;
        }
        if (state.place() == Place.OPTIONAL_ITEMS || state.place() == Place.OPTIONAL_OPERAND) {
            return tokens.startsStatementOrDeclaration(at) || tokens.startsOperand(at);
        }
        return tokens.startsStatementOrDeclaration(at)
                && !(state.place() == Place.AFTER_OPERAND && words.isInfix(state, at));
    }

    private Step semicolon(PassState state, int next) {
        Step special = caseAndFor.semicolon(state, next);
        if (special != null) {
            return special;
        }
        Section section = state.section();
        boolean separatesParameters = section == Section.ROUTINE_HEADING && state.brackets() > 0;
        if (separatesParameters) {
            return new Step(SEMICOLON, state.at(Place.OPERAND));
        }
        if (state.isDeclaring() && state.place() != Place.BLOCK) {
            boolean mayGoOn = section == Section.CONSTANTS || section == Section.VARIABLES;
            return new Step(SEMICOLON, state.start(Place.BLOCK, mayGoOn ? section : Section.NONE));
        }
        PassState after = state.outsideHeader().start(Place.STATEMENT, Section.NONE);
        if (Delimiters.continuesStatement(tokens.kind(next))) {
            return new Step(SEMICOLON, after);
        }
        if (after.isIn(Construct.ROUTINE)) {
            return new Step(SEMICOLON, after.leave().at(Place.BLOCK));
        }
        return new Step(after.isIn(Construct.MAIN) ? FINAL_SEMICOLON : SEMICOLON, after);
    }

    private Step inStatement(PassState state, int at) {
        TokenKind kind = tokens.kind(at);
        Place place = state.place();
        if (kind.isKeyword() && !kind.canBeSoft()) {
            return keyword(state, closesDo(state, at) ? CLOSING_WHILE : kind);
        }
        boolean needsOperand = place == Place.OPERAND || place == Place.ITEMS;
        if (!needsOperand && words.closesStatements(state, at)) {
            return keyword(state, kind);
        }
        if (!needsOperand && CaseAndFor.isElif(kind) && !tokens.startsAssignment(at)) {
            return keyword(state, kind);
        }
        if (place == Place.STATEMENT) {
            return firstOfStatement(state, at);
        }
        if ((place == Place.ITEMS || place == Place.OPTIONAL_ITEMS)
                && kind == LEFT_PAREN
                && enclosesAllItems(state, at)) {
            return new Step(LIST_PAREN, state.openBracket());
        }
        if (state.section() == Section.TARGET
                && state.brackets() == 0
                && kind.isSign()
                && tokens.kind(at - 1) == kind) {
            return new Step(kind, state.at(Place.AFTER_STATEMENT)); // The end of ++ or --.
        }
        if (kind.isAssignment()) {
            return new Step(kind, state.start(Place.OPERAND, Section.NONE));
        }
        if (!tokens.isWord(at)) {
            return symbol(state, kind);
        }
        boolean isOperator = place == Place.AFTER_OPERAND ? words.isInfix(state, at) : words.isNegation(state, at);
        return isOperator && tokens.kind(at - 1) != CALL
                ? new Step(kind, state.at(Place.OPERAND))
                : new Step(NAME, state.at(Place.AFTER_OPERAND));
    }

    private Step firstOfStatement(PassState state, int at) {
        TokenKind kind = tokens.kind(at);
        if (tokens.isWord(at) && !words.startsStatement(state, at)) {
            return new Step(NAME, state.start(Place.AFTER_OPERAND, Section.TARGET));
        }
        return switch (kind) {
            case READLN, WRITELN -> new Step(kind, state.at(Place.OPTIONAL_ITEMS));
            case RETURN -> new Step(kind, state.at(Place.OPTIONAL_OPERAND));
            case QUESTION, READ, IN, BANG, WRITE, PRINT, OUT -> new Step(kind, state.at(Place.ITEMS));
            case PLUS, MINUS -> new Step(kind, state.start(Place.OPERAND, Section.NO_OPERATOR));
            case CASE -> new Step(kind, state.enter(Construct.CASE_HEADER).at(Place.OPERAND));
            case FOR ->
                tokens.kind(at + 1) == LEFT_PAREN
                        ? new Step(kind, state.enter(Construct.FOR_START).at(Place.OPERAND))
                        : keyword(state, kind);
            default -> kind.isKeyword() ? keyword(state, kind) : symbol(state, kind);
        };
    }

    /** Opens or closes a construct, if the keyword does so here. */
    private static Step keyword(PassState state, TokenKind kind) {
        PassState statement = state.start(Place.STATEMENT, Section.NONE);
        Construct innermost = state.innermost();
        if (kind == CALL && state.place() == Place.STATEMENT) {
            return new Step(kind, state.start(Place.OPERAND, Section.NO_OPERATOR));
        }
        if (kind == TokenKind.IF && innermost == Construct.CASE_ARMS) {
            statement = statement.withOpenIfs(state.open().openIfs() + 1);
        }
        if (innermost.closers().contains(kind)) {
            return new Step(kind, statement.leave().at(innermost.after()));
        }
        Construct opened = Delimiters.openedBy(kind);
        if (Delimiters.precedesBody(kind) && (opened == null || state.isInHeader())) {
            return new Step(kind, statement.outsideHeader());
        }
        if (opened != null) {
            Place first = opened.content() == Construct.Content.STATEMENTS ? Place.STATEMENT : Place.OPERAND;
            return new Step(kind, statement.enter(opened).at(first));
        }
        boolean isStrayEnd = Delimiters.endsStatement(kind);
        return new Step(kind, isStrayEnd ? statement.at(Place.AFTER_STATEMENT) : state.at(Place.OPERAND));
    }

    private boolean closesDo(PassState state, int at) {
        return tokens.kind(at) == WHILE && state.isIn(Construct.DO_LOOP) && !tokens.startsLoop(at);
    }

    /** True for {@code write (a, b)}, but not for {@code write (a + b) * 2} or {@code write (a), b}. */
    private boolean enclosesAllItems(PassState state, int paren) {
        int after = tokens.afterBrackets(paren);
        TokenKind next = tokens.kind(after);
        return !(next.isArithmetic()
                || next.isRelation()
                || next == COMMA
                || next == TokenKind.COLON
                || words.isInfix(state, after));
    }

    /** Numbers, strings, operators and punctuation. */
    static Step symbol(PassState state, TokenKind kind) {
        int change = Delimiters.bracketChange(kind);
        if (change != 0) {
            return new Step(kind, change > 0 ? state.openBracket() : state.closeBracket());
        }
        return new Step(kind, state.at(kind.isLiteral() ? Place.AFTER_OPERAND : Place.OPERAND));
    }
}
