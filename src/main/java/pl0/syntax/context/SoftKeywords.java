package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;

import pl0.syntax.context.PassState.Construct;
import pl0.syntax.lexer.TokenKind;

/**
 * Decides whether a word that is not reserved serves as a keyword or as a name. Its neighbours nearly always tell.
 * Where both readings fit, a word that the program has declared is a name.
 */
final class SoftKeywords {
    private final Lookahead tokens;

    SoftKeywords(Lookahead tokens) {
        this.tokens = tokens;
    }

    /** At the start of a statement. */
    boolean startsStatement(PassState state, int at) {
        TokenKind word = tokens.kind(at);
        if (!word.isSoftKeyword() || tokens.startsAssignment(at)) {
            return false;
        }
        boolean isRoutine = state.declared().hasRoutine(word);
        boolean mayBeCall = isRoutine && (tokens.kind(at + 1) == LEFT_PAREN || tokens.followsStatement(at + 1));
        return switch (word) {
            // With items, these stay keywords even if a routine hides them: the checker sorts that out.
            case READLN, WRITELN -> true;
            case READ, WRITE, PRINT -> tokens.startsOperand(at + 1) && !(isRoutine && standsAlone(state, at));
            case FOR ->
                isRoutine ? tokens.kind(at + 2) == BECOMES : tokens.isWord(at + 1) || tokens.kind(at + 1) == LEFT_PAREN;
            case REPEAT -> !mayBeCall;
            case RETURN -> !mayBeCall && !(isRoutine && standsAlone(state, at));
            default -> false;
        };
    }

    private boolean standsAlone(PassState state, int at) {
        return tokens.mayEndBefore(at + 1) || closesRepeat(state, at + 1);
    }

    boolean closesRepeat(PassState state, int at) {
        return tokens.kind(at) == UNTIL && state.isIn(Construct.REPEAT) && !startsNextStatement(state, at);
    }

    /** After an operand: whether the token is a word that joins it to another. */
    boolean isInfix(PassState state, int at) {
        return switch (tokens.kind(at)) {
            case DIV, MOD, AND, OR -> !startsNextStatement(state, at);
            case TO, DOWNTO -> state.isIn(Construct.HEADER);
            default -> false;
        };
    }

    private boolean startsNextStatement(PassState state, int at) {
        TokenKind word = tokens.kind(at);
        if (state.brackets() > 0 || !state.declared().hasName(word) || !tokens.isWord(at)) {
            return false;
        }
        return tokens.startsAssignment(at) || (state.declared().hasRoutine(word) && tokens.followsStatement(at + 1));
    }

    /** Where an operand must come: whether the token is the operator {@code not}. */
    boolean isNegation(PassState state, int at) {
        TokenKind next = tokens.kind(at + 1);
        if (tokens.kind(at) != NOT || !(tokens.startsOperand(at + 1) || next == ODD || next == BANG)) {
            return false;
        }
        if (!state.declared().hasName(NOT)) {
            return true;
        }
        if (next == LEFT_PAREN) {
            return !state.declared().hasRoutine(NOT) && holdsCondition(at + 1);
        }
        boolean isLeftOperand = next.isSign()
                || ((isInfix(state, at + 1) || closesRepeat(state, at + 1)) && tokens.startsOperand(at + 2));
        return !isLeftOperand && (state.isIn(Construct.HEADER) || !tokens.startsLine(at + 1));
    }

    /** Tells {@code not (a < b)} from an element of an array named {@code not}, by the first sign of either. */
    private boolean holdsCondition(int paren) {
        int depth = 0;
        for (int at = paren; !tokens.followsStatement(at); at++) {
            TokenKind kind = tokens.kind(at);
            if (kind.isRelation() || kind == ODD || kind == NOT) {
                return true;
            }
            depth += kind == LEFT_PAREN ? 1 : kind == RIGHT_PAREN ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        return false;
    }
}
