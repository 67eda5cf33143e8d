package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.Finding;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** Proposes the edits for slips that learners often make, and that a change of one token would explain badly. */
final class KnownMistakes extends NamedEdits {
    /** Pairs of tokens, and the operator that they stand for. */
    private static final Map<String, String> PAIRS = Map.of(
            "=<", "<=", "=>", ">=", "><", "<>", "=!", "!=", "===", "=", "!==", "!=", "<-", ":=", "=:", ":=", ":==",
            ":=");

    private static final List<String> TWO_CHARACTER_OPERATORS =
            List.of(":=", "<=", ">=", "<>", "!=", "==", "+=", "-=", "*=", "/=");

    KnownMistakes(Repair draft) {
        super(draft);
    }

    @Override
    void near(int at) {
        joinedKeyword(at);
        nestedComment(at);
        if (at >= draft.error() - 1) {
            operatorPair(at);
        }
    }

    @Override
    void atError(int at) {
        misplacedDeclaration(at);
        expressionAsTarget(at);
        textWithoutQuotes(at);
        listWithoutCommas(at);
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

    private void misplacedDeclaration(int at) {
        TokenKind kind = draft.kind(at);
        if ((kind == VAR || kind == CONST || kind == PROCEDURE)
                && draft.before(at).open() != null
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

    /** The inner comment's closer ends the outer one, whose rest is then read as code. */
    private void nestedComment(int at) {
        int end = CommentErrors.afterOuterCloser(at, draft);
        if (end > at) {
            Finding braces = CommentErrors.blockInBraces(at, draft);
            Finding finding =
                    braces != null ? braces : foreign(end - 1, end, Term.NESTED_COMMENTS, Help.FIRST_CLOSER_ENDS_IT);
            offer(at, end, finding);
            offer(at, end, finding, THEN);
            offer(at, end, finding, DO);
        }
    }

    private void expressionAsTarget(int at) {
        int start = draft.statementOf(at);
        int sign = next(at, BECOMES);
        boolean computes = draft.before(at).pass().section() == PassState.Section.TARGET
                && (draft.kind(at).isArithmetic() || draft.kind(at - 1).isSign());
        if (computes && sign > start + 2 && sign < Math.min(next(at, SEMICOLON), draft.nextLine(start))) {
            offer(start + 1, sign, Finding.of(Code.VARIABLE_NEEDED, draft.span(start, sign), Term.LEFT_SIDE));
        }
    }

    private void listWithoutCommas(int at) {
        List<Token> list = new ArrayList<>();
        int end = at;
        for (; draft.kind(end) == NAME && !draft.around.startsLine(end); end++) {
            list.add(draft.madeUp(COMMA, end));
            list.add(draft.token(end));
        }
        draft.budget.spend(end - at);
        if (end > at + 1 && draft.kind(at - 1) == NAME) {
            int gap = draft.token(at - 1).end();
            Finding finding = Finding.of(Code.MISSING_TOKEN, new Span(gap, gap), ",", draft.text(at - 1));
            edits.add(new Edit(Edit.Kind.INSERT, at, end, list, 6, finding));
        }
    }

    private void textWithoutQuotes(int at) {
        int start = draft.statementOf(at);
        int text = start + 2;
        if (List.of(WRITE, WRITELN, PRINT).contains(draft.kind(start))
                && draft.kind(start + 1) == LEFT_PAREN
                && at > text
                && draft.census.isLone(draft.token(text))) {
            int end = next(at, RIGHT_PAREN);
            if (end > at && end < draft.nextLine(start)) {
                Finding finding = Finding.of(Code.MISSING_PART, draft.span(text, end), Term.QUOTES, Term.AROUND_TEXT);
                offer(text, end, finding.withHelp(Help.STRAIGHT_QUOTES), NUMBER);
            }
        }
    }
}
