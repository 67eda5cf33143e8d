package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.BECOMES;
import static pl0.syntax.lexer.TokenKind.COLON;
import static pl0.syntax.lexer.TokenKind.LEFT_PAREN;
import static pl0.syntax.lexer.TokenKind.NAME;
import static pl0.syntax.lexer.TokenKind.NUMBER;
import static pl0.syntax.lexer.TokenKind.RIGHT_PAREN;
import static pl0.syntax.lexer.TokenKind.TIMES;

import pl0.source.Diagnostic;
import pl0.source.Help;
import pl0.source.Term;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.TokenKind;

/** Proposes the edits that remove what no foreign word gives away: pointers, labels, Algol's loop and assignments that have a value. */
final class LeftOutEdits extends NamedEdits {
    LeftOutEdits(Repair repair) {
        super(repair);
    }

    @Override
    void near(int at) {
        if (at >= repair.error() - 1) {
            if (isPointerSign(at)) {
                offer(at, at + 1, foreign(at, at + 1, Term.POINTERS, Help.NO_POINTERS));
            } else if (isLabel(at)) {
                offer(at, at + 2, foreign(at, at + 2, Term.QUOTED.with("goto"), Help.NO_JUMPS.with("goto")));
            }
        }
    }

    /** Pascal's {@code ^integer} and {@code p^}, and C's {@code *p} and {@code &x}. */
    private boolean isPointerSign(int at) {
        String sign = repair.text(at);
        boolean followsOperand = repair.before(at).pass().place() == PassState.Place.AFTER_OPERAND;
        if (sign.equals("^")) {
            return followsOperand
                    ? repair.kind(at - 1) == NAME && !repair.lookahead.startsOperand(at + 1)
                    : repair.lookahead.isWord(at + 1);
        }
        return (sign.equals("*") || sign.equals("&"))
                && !followsOperand
                && repair.kind(at + 1) == NAME
                && touches(at)
                && repair.kind(at - 1) != TIMES;
    }

    private boolean isLabel(int at) {
        return (repair.kind(at) == NAME || repair.kind(at) == NUMBER)
                && repair.kind(at + 1) == COLON
                && repair.before(at).pass().isAtStart()
                && repair.names.has("goto");
    }

    @Override
    void atError(int at) {
        stepUntil(at);
        assignmentWithValue(at);
    }

    /** Algol's {@code for i := 1 step 2 until 9}. */
    private void stepUntil(int at) {
        if (repair.kind(at) == TokenKind.STEP) {
            int until = next(at, TokenKind.UNTIL);
            if (until < repair.nextLine(at)) {
                offer(
                        at,
                        until + 1,
                        foreign(
                                at,
                                until + 1,
                                Term.QUOTED.with("step ... until"),
                                Help.WRITE_INSTEAD.with("for i := 1 to 9 step 2 do")),
                        TokenKind.TO);
            }
        }
    }

    private void assignmentWithValue(int at) {
        if (repair.kind(at) != BECOMES || repair.kind(at - 1) != NAME) {
            return;
        }
        boolean chained = repair.kind(at - 2) == BECOMES && !repair.lookahead.startsLine(at - 1);
        if (chained || (repair.kind(at - 2) == LEFT_PAREN && wantsNumber(at))) {
            Diagnostic message = foreign(
                    at, at + 1, chained ? Term.CHAINED_ASSIGNMENTS : Term.INNER_ASSIGNMENTS, Help.ONE_ASSIGNMENT_EACH);
            offer(at, at + 1, message, TIMES);
        }
    }

    /** Where the brackets are a whole condition, as in {@code if (x := 1) then}, a comparison was meant. */
    private boolean wantsNumber(int at) {
        TokenKind before = repair.kind(at - 3);
        TokenKind after = repair.kind(next(at, RIGHT_PAREN) + 1);
        return before.isAssignment()
                || before.isArithmetic()
                || before.isRelation()
                || before == NAME
                || before == TokenKind.WRITE
                || after.isArithmetic()
                || after.isRelation();
    }
}
