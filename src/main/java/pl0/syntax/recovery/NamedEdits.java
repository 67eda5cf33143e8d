package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Code;
import pl0.source.Phrase;
import pl0.syntax.Finding;
import pl0.syntax.lexer.TokenKind;

/** What the proposers of edits share whose edits bring their own message. */
abstract class NamedEdits {
    /** Less than any edit costs that has no name. */
    static final int COST = 1;

    private static final int LOOK_BACK = 12;

    final Repair draft;
    final List<Edit> edits = new ArrayList<>();

    NamedEdits(Repair draft) {
        this.draft = draft;
    }

    final List<Edit> propose() {
        int error = draft.error();
        for (int at = Math.max(draft.earliest(), error - LOOK_BACK); at <= error && at < draft.size(); at++) {
            near(at);
        }
        atError(error);
        return edits;
    }

    /** Looks at the token that does not fit, or at one shortly before it. */
    abstract void near(int at);

    abstract void atError(int at);

    final boolean touches(int at) {
        return draft.token(at).end() == draft.token(at + 1).start();
    }

    final int next(int from, TokenKind kind) {
        int at = from;
        while (at < draft.size() && draft.kind(at) != kind) {
            at++;
        }
        draft.budget.spend(at - from);
        return at;
    }

    /** The index after the {@code end} of a {@code begin}, {@code case} or {@code record}. */
    final int afterEnd(int opener) {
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

    final Finding foreign(int from, int to, Phrase construct, Phrase advice) {
        return Finding.of(Code.OTHER_DIALECT, draft.span(from, to), construct).withHelp(advice);
    }

    final void offer(int from, int to, Finding finding, TokenKind... replacement) {
        if (from <= draft.error()) {
            edits.add(
                    PanicEdits.skip(draft, from, to, List.of(replacement), COST).explainedBy(finding));
        }
    }
}
