package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;

import pl0.syntax.context.Construct.Content;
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

    /** At the start of a statement: whether the word is the keyword of that statement. */
    boolean startsStatement(PassState state, int at) {
        TokenKind word = tokens.kind(at);
        if (word == TokenKind.FOR && tokens.kind(at + 1) == LEFT_PAREN) {
            return true; // Disambiguation has made it a name if it is one.
        }
        if (!word.canBeSoft() || tokens.startsAssignment(at)) {
            return false;
        }
        boolean isRoutine = state.declared().hasRoutine(word);
        boolean mayBeCall = isRoutine && (tokens.kind(at + 1) == LEFT_PAREN || tokens.followsStatement(at + 1));
        return switch (word) {
            // An input or output word stays a keyword even if a routine has its name, and the checker then calls the
            // routine.
            case READLN, WRITELN -> true;
            case READ, IN, WRITE, PRINT, OUT ->
                (tokens.startsOperand(at + 1) || tokens.kind(at + 1) == ODD) && !(isRoutine && standsAlone(state, at));
            case FOR -> isRoutine ? tokens.kind(at + 2) == BECOMES : tokens.isWord(at + 1);

            case RETURN -> !mayBeCall && !(isRoutine && standsAlone(state, at));
            default -> Delimiters.openedBy(word) != null && !mayBeCall;
        };
    }

    private boolean standsAlone(PassState state, int at) {
        return tokens.mayEndBefore(at + 1) || closesStatements(state, at + 1);
    }

    /** Whether the token is a word such as {@code until}, and closes the innermost list of statements. */
    boolean closesStatements(PassState state, int at) {
        TokenKind word = tokens.kind(at);
        return word.canBeSoft()
                && state.innermost().content() == Content.STATEMENTS
                && state.innermost().closers().contains(word)
                && !startsNextStatement(state, at);
    }

    /** After an operand: whether the token is a word that joins it to another. */
    boolean isInfix(PassState state, int at) {
        TokenKind word = tokens.kind(at);
        return switch (word) {
            case DIV, MOD, AND, OR -> !startsNextStatement(state, at);
            default -> state.isInHeader() && Delimiters.separatesHeader(word);
        };
    }

    /** Whether the word is a declared name that is assigned or called here, after a forgotten {@code ;}. */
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
                || ((isInfix(state, at + 1) || closesStatements(state, at + 1)) && tokens.startsOperand(at + 2));
        return !isLeftOperand && (state.isInHeader() || !tokens.startsLine(at + 1));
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
