package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import pl0.source.Guesses;
import pl0.source.Span;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Edit.Kind;

/** Works out what an edit leaves in doubt. A repair is a guess, which later stages must not hold against the user. */
final class GuessRecorder {
    private final Repair draft;
    private final Guesses guesses = new Guesses();

    GuessRecorder(Repair draft) {
        this.draft = draft;
    }

    Guesses guesses() {
        return guesses;
    }

    /** The edit has not been made yet. */
    void add(Edit edit) {
        TokenKind changed = edit.replacement().isEmpty()
                ? draft.kind(edit.from())
                : edit.replacement().get(0).kind();
        if (edit.kind() == Kind.GROUP) {
            guesses.add(edit.replacement().get(edit.replacement().size() - 1).span());
        } else if ((changed == BEGIN || changed == END)
                && (edit.kind() == Kind.INSERT || edit.kind() == Kind.RESPELL)) {
            int before = edit.from() == 0 ? 0 : draft.token(edit.from() - 1).end();
            guesses.add(new Span(before, edit.replacement().get(0).end()));
        } else {
            doubtStatement(edit, changed);
        }
    }

    private void doubtStatement(Edit edit, TokenKind changed) {
        int at = edit.from();
        Place place = draft.before(at).pass().place();
        // After a line end, the next token seemed to start a statement, but the edit may join it to the one before.
        boolean continues = at > 0 && place != Place.STATEMENT && place != Place.BLOCK && edit.kind() != Kind.SKIP;
        int from = draft.statementOf(continues ? at - 1 : at);
        boolean ends = edit.kind() == Kind.INSERT
                && continues
                && (changed == THEN
                        || changed == DO
                        || draft.around.startsLine(at)
                        || draft.around.followsStatement(at));
        int to = Math.max(edit.to(), ends ? at : Math.min(at + 1, draft.size()));
        while (!ends && !isBoundary(to)) {
            to++;
        }
        draft.budget.spend(to - from);
        guesses.add(draft.span(from, Math.max(to, from + 1)));
        edit.replacement().forEach(token -> guesses.add(token.span()));

        if (draft.before(at).pass().isDeclaring() || startsDeclaration(from)) {
            for (int word = from; word < to; word++) {
                if (draft.around.isWord(word)) {
                    guesses.mayBeDeclared(draft.text(word));
                }
            }
            if (edit.kind() == Kind.DELETE ? changed == COMMA : changed == NAME && edit.kind() != Kind.RESPELL) {
                guesses.nameIsLost();
            }
        }
    }

    private boolean startsDeclaration(int at) {
        TokenKind kind = draft.kind(at);
        return kind == VAR
                || kind == CONST
                || kind == PROCEDURE
                || draft.before(at).pass().place() == Place.BLOCK
                || ForeignWords.isType(draft.word(at))
                || draft.word(at).equals("let");
    }

    private boolean isBoundary(int at) {
        TokenKind kind = draft.kind(at);
        return kind == THEN
                || kind == DO
                || kind == BEGIN
                || draft.around.followsStatement(at)
                || draft.around.startsLine(at);
    }
}
