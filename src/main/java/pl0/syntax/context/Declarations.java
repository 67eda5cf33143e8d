package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;
import static pl0.syntax.lexer.TokenKind.FORWARD;
import static pl0.syntax.lexer.TokenKind.INT;

import org.jspecify.annotations.Nullable;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.context.PassState.Section;
import pl0.syntax.context.TokenPass.Step;
import pl0.syntax.lexer.TokenKind;

/** The part of {@link TokenPass} that takes declarations. */
final class Declarations {
    private final Lookahead tokens;
    private final VariableGroups groups;

    Declarations(Lookahead tokens) {
        this.tokens = tokens;
        this.groups = new VariableGroups(tokens);
    }

    /** Null if the declarations are over, and the token starts the block's statement. */
    @Nullable
    Step step(PassState state, int at) {
        return state.place() == Place.BLOCK ? inBlock(state, at) : inDeclaration(state, at);
    }

    private @Nullable Step inBlock(PassState state, int at) {
        TokenKind kind = tokens.kind(at);
        boolean named = tokens.isWord(at + 1);
        if (kind == PROGRAM && at == 0 && named) {
            return new Step(kind, state.start(Place.OPERAND, Section.PROGRAM_HEADING));
        }
        if (kind == CONST) {
            return new Step(kind, state.start(Place.NEW_NAME, Section.CONSTANTS));
        }
        boolean namedOnLine = named && (!tokens.startsLine(at + 1) || tokens.isReserved(at));
        if (kind == FORWARD && namedOnLine) {
            return new Step(kind, state.start(Place.OPERAND, Section.FORWARD));
        }
        if (kind == FORWARD
                && state.section() == Section.NONE
                && state.isIn(Construct.ROUTINE)
                && tokens.mayEndBefore(at + 1)) {
            return new Step(TokenKind.FORWARD_BODY, state.at(Place.AFTER_STATEMENT));
        }
        if (kind == VAR || (kind == ARRAY && named) || (kind == INT && namedOnLine)) {
            return new Step(kind, state.start(Place.NEW_NAME, Section.VARIABLES));
        }
        if (kind == PROCEDURE || (kind == FUNCTION && named)) {
            return new Step(kind, state.start(Place.NEW_NAME, Section.ROUTINE_HEADING));
        }
        boolean declaresMore = state.section() == Section.CONSTANTS
                ? tokens.kind(at + 1) == EQUAL
                : state.section() == Section.VARIABLES && groups.startsAt(at);
        return tokens.isWord(at) && declaresMore ? inDeclaration(state.at(Place.NEW_NAME), at) : null;
    }

    private @Nullable Step inDeclaration(PassState state, int at) {
        TokenKind kind = tokens.kind(at);
        Section section = state.section();
        if (section == Section.PROGRAM_HEADING
                && state.place() == Place.AFTER_OPERAND
                && state.brackets() == 0
                && kind != LEFT_PAREN) {
            return inBlock(state.start(Place.BLOCK, Section.NONE), at); // This heading needs no ';'.
        }
        boolean isType = tokens.kind(at - 1) == TokenKind.COLON || (tokens.kind(at - 1) == OF && tokens.isOf(at - 1));
        if (tokens.isOf(at) || (kind == ARRAY && isType && tokens.kind(at + 1) == LEFT_BRACKET)) {
            return new Step(kind, state.at(Place.OPERAND));
        }
        if (kind == COMMA && state.brackets() == 0) {
            return new Step(kind, state.at(Place.NEW_NAME));
        }
        if (!tokens.isWord(at)) {
            return TokenPass.symbol(state, kind);
        }
        PassState after = state.at(Place.AFTER_OPERAND);
        if (section == Section.FORWARD) {
            return new Step(NAME, after.declare(kind, true));
        }
        if (section == Section.ROUTINE_HEADING && !isType) {
            return state.place() == Place.NEW_NAME
                    ? new Step(NAME, after.declare(kind, true).enter(Construct.ROUTINE))
                    : new Step(NAME, after.declare(kind, false));
        }
        return state.place() == Place.NEW_NAME ? new Step(NEW_NAME, after.declare(kind, false)) : new Step(NAME, after);
    }
}
