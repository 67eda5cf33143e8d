package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.syntax.lexer.Token;

/** Proposes to put both {@code begin} and {@code end} around statements that stand where only one may. */
final class GroupingEdits {
    private static final int COST = 8;
    private static final int LONGEST_GROUP = 400;
    private static final int STARTS = 6;

    private GroupingEdits() {}

    static List<Edit> of(Repair draft) {
        List<Edit> edits = new ArrayList<>();
        int first = Math.max(draft.earliest(), draft.error() - LONGEST_GROUP);
        for (int from = draft.error() - 1; from >= first && edits.size() < STARTS; from--) {
            if (draft.startsBody(from) && draft.kind(from) != BEGIN) {
                int to = endOfGroup(draft, from);
                if (to + 1 >= draft.error() && to > from) {
                    List<Token> grouped = new ArrayList<>(List.of(draft.madeUp(BEGIN, from)));
                    grouped.addAll(draft.tokens().subList(from, to));
                    int end = draft.token(to - 1).end();
                    grouped.add(new Token(END, end, end));
                    edits.add(new Edit(Edit.Kind.GROUP, from, to, grouped, COST));
                }
            }
        }
        return edits;
    }

    /** The group lasts as long as its indentation does. */
    private static int endOfGroup(Repair draft, int from) {
        int indent = draft.layout.indent(draft.token(from));
        int to = from + 1;
        while (to < Math.min(draft.size(), from + LONGEST_GROUP)
                && draft.kind(to) != PERIOD
                && draft.kind(to) != PROCEDURE
                && !(to == draft.error() && draft.kind(to) == ELSE)
                && !(draft.around.startsLine(to) && draft.layout.indent(draft.token(to)) < indent)) {
            to++;
        }
        draft.budget.spend(to - from);
        return draft.kind(to - 1) == SEMICOLON ? to - 1 : to;
    }
}
