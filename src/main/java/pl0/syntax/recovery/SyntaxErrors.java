package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.Finding;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.LexicalErrors;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** Puts a mistake into words, judging by the edit that undoes it. */
final class SyntaxErrors {
    private final Repair draft;

    SyntaxErrors(Repair draft) {
        this.draft = draft;
    }

    /** The edit has not been made yet. */
    Finding explain(Edit edit) {
        if (edit.finding() != null) {
            return edit.finding();
        }
        int error = draft.error();
        if (draft.kind(error).isMistake()) {
            return LexicalErrors.explain(draft.token(error), draft.source);
        }
        Finding swallowed = CommentErrors.explain(draft);
        if (swallowed != null) {
            return swallowed;
        }
        int at = edit.from();
        boolean dropsElse = at == error && edit.to() > at && draft.kind(at - 1) == SEMICOLON;
        if (draft.kind(error) == ELSE && (dropsElse || edit.kind() == Edit.Kind.GROUP)) {
            return Finding.of(Code.ELSE_WITHOUT_IF, span(error)).withHelp(Help.ONE_STATEMENT_AFTER_THEN);
        }
        return switch (edit.kind()) {
            case INSERT -> missing(at, edit.replacement().get(0));
            case DELETE -> surplus(at);
            case REPLACE -> mistaken(at, edit.replacement().get(0).kind());
            case RESPELL -> misspelt(at, edit.replacement().get(0).kind());
            case SWAP -> Finding.of(Code.SWAPPED_TOKENS, draft.span(at, at + 2), found(at), found(at + 1));
            case GROUP -> missing(at, edit.replacement().get(0));
            case SKIP -> unexpected();
        };
    }

    /** All that can be said when no small edit helps. */
    Finding unexpected() {
        int error = draft.error();
        if (draft.kind(error).isMistake()) {
            return LexicalErrors.explain(draft.token(error), draft.source);
        }
        if (error >= draft.size() - 1
                && draft.around.followsStatement(error)
                && draft.fits(END, error)
                && draft.kind(error) != ELSE) {
            return missing(error, draft.madeUp(END, error));
        }
        if (isHalfAnIncrement(error)) {
            return Finding.of(Code.UNEXPECTED_TOKEN, span(error - 1), Term.QUOTED.with(":="), found(error - 1));
        }
        Finding finding = Finding.of(Code.UNEXPECTED_TOKEN, span(error), Expected.before(error, draft), found(error));
        return error >= draft.size() - 1 && draft.fits(END, error) ? withOpener(finding, error) : finding;
    }

    /** In {@code x + 1}, the parser still hopes for {@code x++}, which the writer did not mean. */
    private boolean isHalfAnIncrement(int at) {
        PassState state = draft.before(at).pass();
        return state.section() == PassState.Section.TARGET
                && state.brackets() == 0
                && state.place() == PassState.Place.OPERAND
                && draft.kind(at - 1).isSign();
    }

    private Finding missing(int at, Token token) {
        TokenKind kind = token.kind();
        if (kind == END || kind == UNTIL) {
            return withOpener(Finding.of(Code.MISSING_END, span(at), kind.spelling(), found(at)), at);
        }
        if (kind == BEGIN) {
            return Finding.of(Code.MISSING_BEGIN, span(at), found(at)).withHelp(Help.GROUP_WITH_BEGIN);
        }
        if (at == 0 || token.start() > draft.token(at - 1).end() || kind.isSoftKeyword()) {
            return Finding.of(Code.MISSING_PART, span(at), describe(kind, at), Term.BEFORE.with(found(at)));
        }
        if (kind == NAME || kind == NUMBER || kind == TIMES || isComparison(kind, at)) {
            Phrase part = describe(kind, at);
            return Finding.of(Code.MISSING_PART, token.span(), part, Term.AFTER.with(found(at - 1)));
        }
        Finding finding = Finding.of(Code.MISSING_TOKEN, token.span(), kind.spelling(), writtenBefore(at));
        return kind == RIGHT_PAREN || kind == RIGHT_BRACKET ? withBracket(finding, at) : withForm(finding, kind);
    }

    private Finding surplus(int at) {
        return switch (draft.kind(at)) {
            case END, RIGHT_PAREN, RIGHT_BRACKET ->
                Finding.of(Code.SURPLUS_CLOSER, span(at), draft.kind(at).spelling())
                        .withHelp(Help.REMOVE_OR_OPEN.with(
                                draft.kind(at) == END ? "begin" : draft.kind(at) == RIGHT_PAREN ? "(" : "["));
            case BEGIN, LEFT_PAREN, LEFT_BRACKET ->
                Finding.of(Code.UNCLOSED_OPENER, span(at), draft.kind(at).spelling())
                        .withHelp(Help.REMOVE_OR_CLOSE.with(
                                draft.kind(at) == BEGIN ? "end" : draft.kind(at) == LEFT_PAREN ? ")" : "]"));
            default ->
                draft.kind(at) == CALL && draft.around.followsStatement(at + 1)
                        ? Finding.of(Code.MISSING_PART, span(at), Term.NAME, Term.AFTER.with(found(at)))
                        : Finding.of(Code.STRAY_TOKEN, span(at), found(at));
        };
    }

    private Finding mistaken(int at, TokenKind meant) {
        TokenKind written = draft.kind(at);
        if (meant == BECOMES && draft.before(at).pass().isDeclaring()) {
            return mistaken(at, EQUAL);
        }
        if (meant == BECOMES && (written == EQUAL || written == DOUBLE_EQUAL || written == COLON)) {
            return Finding.of(Code.WRONG_ASSIGNMENT_SIGN, span(at), ":=", draft.text(at));
        }
        if (written == BECOMES && isComparison(meant, at)) {
            return Finding.of(Code.WRONG_COMPARISON_SIGN, span(at), "=", draft.text(at));
        }
        if (meant == TIMES && written.isRelation()) {
            return Finding.of(Code.CONDITION_AS_NUMBER, span(at));
        }
        Finding finding = Finding.of(Code.UNEXPECTED_TOKEN, span(at), describe(meant, at), found(at));
        return switch (meant) {
            case RIGHT_PAREN, RIGHT_BRACKET -> withBracket(finding, at);
            case END, UNTIL -> withOpener(finding, at);
            case NUMBER -> draft.before(at).pass().isDeclaring() ? finding.withHelp(Help.PLAIN_VALUE) : finding;
            default -> withForm(finding, meant);
        };
    }

    private Finding misspelt(int at, TokenKind meant) {
        return meant == NAME
                ? Finding.of(Code.RESERVED_WORD, span(at), draft.kind(at).spelling())
                        .withHelp(Help.CHOOSE_ANOTHER_NAME)
                : Finding.of(Code.MISSPELT_KEYWORD, span(at), draft.text(at))
                        .withHelp(Help.SIMILAR_NAME.with(meant.spelling()));
    }

    private static Finding withForm(Finding finding, TokenKind missing) {
        return switch (missing) {
            case THEN -> finding.withHelp(Help.FORM_OF_IF);
            case DO -> finding.withHelp(Help.FORM_OF_LOOP);
            default -> finding;
        };
    }

    private Finding withOpener(Finding finding, int at) {
        Indentation.Open open = draft.before(at).open();
        return open == null ? finding : stillOpen(finding, open.at());
    }

    private Finding withBracket(Finding finding, int at) {
        int depth = 0;
        for (int opener = at - 1; opener >= draft.earliest(); opener--) {
            TokenKind kind = draft.kind(opener);
            depth += kind == RIGHT_PAREN || kind == RIGHT_BRACKET ? 1 : 0;
            if ((kind == LEFT_PAREN || kind == LEFT_BRACKET) && depth-- == 0) {
                return stillOpen(finding, opener);
            }
        }
        return finding;
    }

    private Finding stillOpen(Finding finding, int opener) {
        int offset = draft.token(opener).start();
        return finding.withHelp(Help.STILL_OPEN.with(
                draft.kind(opener).spelling(), draft.source.line(offset), draft.source.column(offset)));
    }

    private boolean isComparison(TokenKind kind, int at) {
        return kind == EQUAL && draft.before(at).pass().section() == PassState.Section.NONE;
    }

    /** A made-up operator or operand stands for all of its class. */
    private Phrase describe(TokenKind kind, int at) {
        return switch (kind) {
            case NAME -> Term.NAME;
            case NUMBER -> draft.before(at).pass().isDeclaring() ? Term.NUMBER : Term.OPERAND;
            case TIMES -> Term.OPERATOR;
            default -> isComparison(kind, at) ? Term.RELATION : Term.QUOTED.with(kind.spelling());
        };
    }

    private Phrase found(int at) {
        return switch (draft.kind(at)) {
            case EOF -> Term.END_OF_FILE;
            case STRING -> Term.STRING;
            case NAME -> draft.token(at).isInserted() ? Term.NAME : Term.QUOTED.with(draft.text(at));
            case NUMBER -> draft.token(at).isInserted() ? Term.OPERAND : Term.QUOTED.with(draft.text(at));
            default ->
                Term.QUOTED.with(draft.token(at).isInserted() ? draft.kind(at).spelling() : draft.text(at));
        };
    }

    /** Tokens that an earlier repair made up have no text to quote. */
    private String writtenBefore(int at) {
        int previous = at - 1;
        while (previous > 0 && draft.token(previous).isInserted()) {
            previous--;
        }
        return draft.text(previous);
    }

    private Span span(int at) {
        return draft.token(at).span();
    }
}
