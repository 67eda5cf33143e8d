package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.List;
import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Term;
import pl0.syntax.Finding;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.TokenKind;

/** Proposes the edits that remove a construct of another language. */
final class ForeignEdits extends NamedEdits {
    ForeignEdits(Repair draft) {
        super(draft);
    }

    @Override
    void near(int at) {
        foreignWord(at);
        loopOfC(at);
        if (at >= draft.error() - 1) {
            foreignSymbol(at);
        }
    }

    @Override
    void atError(int at) {
        valueInDeclaration(at);
        chainedAssignment(at);
    }

    private void foreignWord(int at) {
        String word = draft.word(at);
        Phrase advice = ForeignWords.advice(word);
        if (advice == null || draft.kind(at + 1).isAssignment()) {
            return;
        }
        Finding finding = foreign(at, at + 1, Term.QUOTED.with(word), advice);
        if (ForeignWords.isElseIf(word)) {
            offer(at, at + 1, finding, ELSE, IF);
        } else if (ForeignWords.isCloser(word)) {
            offer(at, at + 1, finding);
            offer(at, at + 1, finding, END);
        } else if (word.equals("case") || word.equals("record")) {
            offer(at, afterEnd(at), finding);
            offer(at, afterEnd(at), finding, NAME);
        } else if (word.equals("step") || word.equals("by")) {
            offer(at, next(at, DO), finding);
        } else if (draft.kind(at + 1) != SEMICOLON && at >= draft.error() - 1) {
            if (ForeignWords.isType(word) || word.equals("let")) {
                typeFirst(at, word, advice);
            } else if (word.equals("type") && draft.word(at + 3).equals("record")) {
                int end = Math.min(draft.size(), next(afterEnd(at + 3) - 1, SEMICOLON) + 1);
                offer(at, end, foreign(at + 3, at + 4, Term.QUOTED.with("record"), advice));
            } else {
                offer(at, at + 1, finding, PROCEDURE);
                offer(at, at + 1, finding);
                offer(at, Math.min(draft.size(), next(at, SEMICOLON) + 1), finding);
                offer(at, draft.nextLine(at), finding);
            }
        }
    }

    /** {@code int x}, as a variable, a parameter or the heading of a function. */
    private void typeFirst(int at, String type, Phrase advice) {
        Phrase construct = Term.TYPE_FIRST.with(type);
        if (draft.kind(at + 1) == NAME && draft.kind(at + 2) == LEFT_PAREN) {
            Finding finding = foreign(at, at + 1, construct, Help.WRITE_INSTEAD.with("function"));
            offer(at, at + 1, finding, FUNCTION);
            return;
        }
        Finding finding = foreign(at, at + 1, construct, advice);
        PassState state = draft.before(at).pass();
        if (state.isDeclaring() && state.place() != PassState.Place.BLOCK) {
            offer(at, at + 1, finding);
        } else {
            offer(at, at + 1, finding, VAR);
            offer(at, Math.min(draft.nextLine(at), next(at, SEMICOLON) + 1), finding);
        }
    }

    private void foreignSymbol(int at) {
        TokenKind kind = draft.kind(at);
        boolean doubled = draft.kind(at + 1) == kind && touches(at);
        if (kind.isSign()
                && doubled
                && touches(at + 1)
                && draft.kind(at + 2) == NAME
                && draft.around.mayEndBefore(at + 3)) {
            String signs = kind.spelling().repeat(2);
            Phrase advice = Help.WRITE_INSTEAD.with(draft.text(at + 2) + signs);
            offer(at, at + 3, foreign(at, at + 3, Term.PREFIX.with(signs), advice));
        } else if ((kind == NOT_EQUAL && draft.text(at).equals("#")) || (kind == MINUS && doubled)) {
            int to = doubled ? at + 2 : at + 1;
            Phrase comments = Term.COMMENTS_WITH.with(kind.spelling().repeat(kind == MINUS ? 2 : 1));
            int end = draft.nextLine(at);
            boolean likely = draft.around.startsLine(at) || draft.around.followsStatement(at - 1);
            if (draft.word(to).equals("include") || draft.word(to).equals("define")) {
                Phrase advice = draft.word(to).equals("include") ? Help.ONE_FILE : Help.FORM_OF_CONST;
                offer(at, end, foreign(at, to + 1, Term.QUOTED.with("#" + draft.word(to)), advice));
            } else if (end > to || draft.around.startsLine(at)) {
                edits.add(PanicEdits.skip(draft, at, end, List.of(), likely ? COST : 8)
                        .explainedBy(foreign(at, to, comments, Help.WRITE_A_COMMENT)));
            }
        } else if (kind == TIMES && doubled) {
            offer(at, at + 2, foreign(at, at + 2, Term.POWER.with("**"), Help.MULTIPLY_INSTEAD), TIMES);
        } else if (kind == PERIOD && at > 0 && touches(at - 1) && touches(at) && draft.kind(at + 1) == NAME) {
            offer(at, at + 2, foreign(at, at + 2, Term.QUOTED.with("record"), Help.ONLY_INTEGER));
        } else if (kind == END
                && List.of(IF, WHILE, FOR).contains(draft.kind(at + 1))
                && !draft.around.startsLine(at + 1)) {
            Phrase closer = Term.QUOTED.with("end " + draft.kind(at + 1).spelling());
            Finding finding = foreign(at, at + 2, closer, Help.GROUP_WITH_BEGIN);
            offer(at, at + 2, finding);
            offer(at, at + 2, finding, END);
        } else if (kind == END && draft.kind(at + 1) == NAME && !draft.around.startsLine(at + 1)) {
            offer(
                    at + 1,
                    at + 2,
                    Finding.of(Code.STRAY_TOKEN, draft.span(at + 1, at + 2), Term.QUOTED.with(draft.text(at + 1))));
        }
    }

    private void loopOfC(int at) {
        if (draft.kind(at) == FOR && draft.kind(at + 1) == LEFT_PAREN) {
            Finding finding = foreign(at, at + 2, Term.QUOTED.with("for (...; ...; ...)"), Help.FORM_OF_FOR);
            int end = Math.min(draft.size(), next(next(next(at, SEMICOLON) + 1, SEMICOLON), RIGHT_PAREN) + 1);
            offer(at, end, finding, WHILE, ODD, NUMBER, DO);
            offer(at, end, finding, WHILE, ODD, NUMBER);
        }
    }

    private void chainedAssignment(int at) {
        if (draft.kind(at) == BECOMES
                && draft.kind(at - 1) == NAME
                && draft.kind(at - 2) == BECOMES
                && !draft.around.startsLine(at - 1)) {
            offer(at, at + 1, foreign(at, at + 1, Term.CHAINED_ASSIGNMENTS, Help.ONE_ASSIGNMENT_EACH), TIMES);
        }
    }

    private void valueInDeclaration(int at) {
        TokenKind kind = draft.kind(at);
        PassState state = draft.before(at).pass();
        if (state.section() == PassState.Section.CONSTANTS
                && draft.before(at).last() == NEW_NAME
                && (kind == SEMICOLON || kind == COMMA)) {
            Phrase place = Term.AFTER.with(Term.QUOTED.with(draft.text(at - 1)));
            offer(
                    at,
                    at,
                    Finding.of(Code.MISSING_PART, draft.span(at - 1, at), Term.VALUE, place)
                            .withHelp(Help.FORM_OF_CONST),
                    EQUAL,
                    NUMBER);
        }
        if (state.place() != PassState.Place.AFTER_OPERAND || !draft.around.startsOperand(at + 1)) {
            return;
        }
        int end = Math.min(next(at, SEMICOLON), draft.nextLine(at));
        if (state.section() == PassState.Section.VARIABLES
                && (kind == EQUAL || kind == BECOMES)
                && draft.kind(at + 1) != NAME) {
            offer(at, end, foreign(at, end, Term.INITIAL_VALUES, Help.NO_INITIAL_VALUE));
        } else if (state.isDeclaring()
                && kind.isArithmetic()
                && (state.brackets() > 0 || state.section() == PassState.Section.CONSTANTS)) {
            Finding finding = foreign(at, at + 1, Term.COMPUTED_CONSTANTS, Help.PLAIN_VALUE);
            offer(at, Math.min(end, at + 2), finding);
            offer(at, end, finding);
        }
    }
}
