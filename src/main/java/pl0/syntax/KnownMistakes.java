package pl0.syntax;

import static pl0.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Term;

/** Proposes the edits for mistakes that have a name: constructs of other languages, and operators written amiss. */
final class KnownMistakes {
    private static final int COST = 1;
    private static final int LOOK_BACK = 12;

    /** Pairs of tokens, and the operator that they stand for. */
    private static final Map<String, String> PAIRS = Map.of(
            "=<", "<=", "=>", ">=", "><", "<>", "=!", "!=", "===", "=", "!==", "!=", "<-", ":=", "=:", ":=", ":==",
            ":=");

    private static final List<String> TWO_CHARACTER_OPERATORS =
            List.of(":=", "<=", ">=", "<>", "!=", "==", "+=", "-=", "*=", "/=");

    private final Draft draft;
    private final List<Edit> edits = new ArrayList<>();

    private KnownMistakes(Draft draft) {
        this.draft = draft;
    }

    static List<Edit> of(Draft draft) {
        KnownMistakes known = new KnownMistakes(draft);
        int error = draft.error();
        for (int at = Math.max(draft.earliest(), error - LOOK_BACK); at <= error && at < draft.size(); at++) {
            known.foreignWord(at);
            known.loopOfC(at);
            known.joinedKeyword(at);
            if (at >= error - 1) {
                known.operatorPair(at);
                known.foreignSymbol(at);
            }
        }
        known.misplacedDeclaration(error);
        known.valueInDeclaration(error);
        known.chainedAssignment(error);
        return known.edits;
    }

    private void foreignWord(int at) {
        String word = draft.word(at);
        Phrase advice = Dialects.advice(word);
        if (advice == null || draft.kind(at + 1).isAssignment()) {
            return;
        }
        Finding finding = foreign(at, at + 1, Term.QUOTED.with(word), advice);
        if (Dialects.isElseIf(word)) {
            offer(at, at + 1, finding, ELSE, IF);
        } else if (Dialects.isCloser(word)) {
            offer(at, at + 1, finding);
            offer(at, at + 1, finding, END);
        } else if (word.equals("case") || word.equals("record")) {
            offer(at, afterEnd(at), finding);
            offer(at, afterEnd(at), finding, NAME);
        } else if (word.equals("step") || word.equals("by")) {
            offer(at, next(at, DO), finding);
        } else if (draft.kind(at + 1) != SEMICOLON && at >= draft.error() - 1) {
            if (Dialects.isType(word) || word.equals("let")) {
                finding = foreign(at, at + 1, Term.TYPE_FIRST.with(word), advice);
                offer(at, at + 1, finding, VAR);
                offer(at, at + 1, finding, FUNCTION);
            }
            offer(at, at + 1, finding, PROCEDURE);
            offer(at, at + 1, finding);
            int end = next(draft.word(at + 3).equals("record") ? afterEnd(at + 3) - 1 : at, SEMICOLON);
            offer(at, Math.min(draft.size(), end + 1), finding);
            offer(at, draft.nextLine(at), finding);
        }
    }

    private void foreignSymbol(int at) {
        TokenKind kind = draft.kind(at);
        boolean doubled = draft.kind(at + 1) == kind && touches(at);
        if ((kind == NOT_EQUAL && draft.text(at).equals("#")) || (kind == MINUS && doubled)) {
            int to = doubled ? at + 2 : at + 1;
            Phrase comments = Term.COMMENTS_WITH.with(kind.spelling().repeat(kind == MINUS ? 2 : 1));
            int end = draft.nextLine(at);
            boolean likely = draft.around.startsLine(at) || draft.around.followsStatement(at - 1);
            if (end > to) {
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

    private void operatorPair(int at) {
        if (draft.kind(at).spelling().isEmpty() || draft.kind(at + 1).spelling().isEmpty()) {
            return;
        }
        String joined = draft.text(at) + draft.text(at + 1);
        String meant = PAIRS.get(joined);
        if (TWO_CHARACTER_OPERATORS.contains(joined) && !touches(at)) {
            Finding finding = Finding.of(Code.SPLIT_OPERATOR, draft.span(at, at + 2), joined);
            offer(at, at + 2, finding, "<>!=".indexOf(joined.charAt(0)) >= 0 ? EQUAL : BECOMES);
        } else if (meant != null && touches(at)) {
            boolean assigns = meant.equals(":=");
            Code code = assigns ? Code.WRONG_ASSIGNMENT_SIGN : Code.WRONG_COMPARISON_SIGN;
            offer(at, at + 2, Finding.of(code, draft.span(at, at + 2), meant, joined), assigns ? BECOMES : EQUAL);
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

    private void joinedKeyword(int at) {
        Token word = draft.token(at);
        for (TokenKind keyword : List.of(CONST, VAR, PROCEDURE, FUNCTION, CALL, IF, THEN, WHILE)) {
            int split = word.start() + keyword.spelling().length();
            if (draft.word(at).startsWith(keyword.spelling()) && split < word.end() && draft.census.isLone(word)) {
                Token rest = new Token(NAME, split, word.end());
                if (draft.census.isKnown(rest)) {
                    Phrase place = Term.AFTER.with(Term.QUOTED.with(keyword.spelling()));
                    Finding finding = Finding.of(Code.MISSING_PART, word.span(), Term.SPACE, place);
                    edits.add(new Edit(
                            Edit.Kind.RESPELL,
                            at,
                            at + 1,
                            List.of(new Token(keyword, word.start(), split), rest),
                            COST,
                            finding));
                }
            }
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

    private void misplacedDeclaration(int at) {
        TokenKind kind = draft.kind(at);
        if ((kind == VAR || kind == CONST || kind == PROCEDURE)
                && draft.around.isWord(at + 1)
                && draft.around.startsLine(at)) {
            Finding finding = Finding.of(Code.MISPLACED_DECLARATION, draft.span(at, at + 1), kind.spelling())
                    .withHelp(Help.DECLARE_BEFORE_BEGIN);
            if (kind == PROCEDURE) { // More often an 'end' is missing before it.
                edits.add(PanicEdits.skip(draft, at, afterEnd(next(at, BEGIN)), List.of(), 10)
                        .explainedBy(finding));
            } else {
                offer(at, Math.min(next(at, SEMICOLON), draft.nextLine(at)), finding);
            }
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

    private boolean touches(int at) {
        return draft.token(at).end() == draft.token(at + 1).start();
    }

    private int next(int from, TokenKind kind) {
        int at = from;
        while (at < draft.size() && draft.kind(at) != kind) {
            at++;
        }
        draft.budget.spend(at - from);
        return at;
    }

    /** The index after the {@code end} of a {@code begin}, {@code case} or {@code record}. */
    private int afterEnd(int opener) {
        int at = opener + 1;
        for (int depth = 1; depth > 0 && at < draft.size(); at++) {
            String word = draft.word(at);
            if (draft.kind(at) == BEGIN || word.equals("case") || word.equals("record")) {
                depth++;
            } else if (draft.kind(at) == END || word.equals("endcase") || word.equals("esac")) {
                depth--;
            }
        }
        draft.budget.spend(4 * (at - opener));
        return Math.min(at, draft.size());
    }

    private Finding foreign(int from, int to, Phrase construct, Phrase advice) {
        return Finding.of(Code.OTHER_DIALECT, draft.span(from, to), construct).withHelp(advice);
    }

    private void offer(int from, int to, Finding finding, TokenKind... replacement) {
        if (from <= draft.error()) {
            edits.add(
                    PanicEdits.skip(draft, from, to, List.of(replacement), COST).explainedBy(finding));
        }
    }
}
