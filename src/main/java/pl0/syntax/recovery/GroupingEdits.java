package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.syntax.context.Delimiters;
import pl0.syntax.lexer.Token;

/** Proposes to put both {@code begin} and {@code end} around statements that stand where only one may. */
final class GroupingEdits {
    /** In tokens. */
    private static final int LONGEST_GROUP = 400;

    private static final int MOST_PROPOSALS = 6;

    private GroupingEdits() {}

    static List<Edit> of(Repair repair) {
        List<Edit> edits = new ArrayList<>();
        int first = Math.max(repair.unsettled(), repair.error() - LONGEST_GROUP);
        for (int from = repair.error() - 1; from >= first && edits.size() < MOST_PROPOSALS; from--) {
            if (repair.startsBody(from) && repair.kind(from) != BEGIN) {
                int to = endOfGroup(repair, from);
                if (to + 1 >= repair.error() && to > from) {
                    List<Token> grouped = new ArrayList<>(List.of(repair.madeUp(BEGIN, from)));
                    grouped.addAll(repair.tokens().subList(from, to));
                    int end = repair.token(to - 1).end();
                    grouped.add(new Token(END, end, end));
                    edits.add(new Edit(Edit.Kind.GROUP, from, to, grouped, Costs.GROUP));
                }
            }
        }
        return edits;
    }

    /** The group lasts as long as its indentation does. */
    private static int endOfGroup(Repair repair, int from) {
        int indent = repair.indentation.indent(repair.token(from));
        int to = from + 1;
        while (to < Math.min(repair.size(), from + LONGEST_GROUP)
                && repair.kind(to) != PERIOD
                && repair.kind(to) != PROCEDURE
                && !(to == repair.error() && Delimiters.continuesStatement(repair.kind(to)))
                && !(repair.lookahead.startsLine(to) && repair.indentation.indent(repair.token(to)) < indent)) {
            to++;
        }
        repair.budget.spend(to - from);
        return repair.kind(to - 1) == SEMICOLON ? to - 1 : to;
    }
}
