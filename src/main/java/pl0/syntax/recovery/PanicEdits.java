package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Edit.Kind;

/**
 * Panic mode: proposes to drop the broken statement or declaration up to a boundary. A stub takes its place where what
 * follows needs one, as a {@code then} needs its {@code if}.
 */
final class PanicEdits {
    /** More than any one small edit costs. */
    private static final int COST = 15;

    /** A skip into the next line may hide a mistake there, which should get a message of its own. */
    private static final int ANOTHER_LINE = 10;

    private static final int BOUNDARIES = 12;

    private static final List<List<TokenKind>> STUBS = List.of(
            List.of(),
            List.of(IF, ODD, NUMBER),
            List.of(IF, ODD, NUMBER, THEN),
            List.of(WHILE, ODD, NUMBER),
            List.of(UNTIL, ODD, NUMBER),
            List.of(VAR, NAME),
            List.of(VAR, NAME, SEMICOLON),
            List.of(PROCEDURE, NAME),
            List.of(PROCEDURE, NAME, SEMICOLON),
            List.of(BEGIN),
            List.of(END));

    private PanicEdits() {}

    static List<Edit> of(Repair draft) {
        List<Edit> edits = new ArrayList<>();
        int from = draft.statementOf(draft.error());
        int passed = 0;
        int nextLine = draft.nextLine(draft.error());
        int to = Math.max(from + 1, draft.error());
        for (; to <= draft.size() && passed < BOUNDARIES; to++) {
            if (isBoundary(draft, to)) {
                int cost = COST + 3 * passed + (to > nextLine ? ANOTHER_LINE : 0);
                for (List<TokenKind> stub : STUBS) {
                    boolean keepsFirstWord = stub.isEmpty() || stub.get(0) == draft.kind(from);
                    edits.add(skip(draft, from, to, stub, cost + (keepsFirstWord ? 0 : 1)));
                }
                passed++;
            }
        }
        draft.budget.spend(to - from);
        return edits;
    }

    /** The last resort, which always gets rid of the error's token or else closes what is open at the end. */
    static Edit blind(Repair draft) {
        int error = draft.error();
        Indentation.Open open = draft.before(error).open();
        int from = draft.statementOf(error);
        if (error < draft.size() - 1 || (error < draft.size() && draft.kind(error) != PERIOD)) {
            int to = error + 1;
            while (!isBoundary(draft, to)) {
                to++;
            }
            return skip(draft, from, to, List.of(), COST);
        }
        List<TokenKind> closer = open == null || from < error
                ? List.of()
                : draft.kind(open.at()) == BEGIN ? List.of(END) : List.of(UNTIL, ODD, NUMBER);
        return skip(draft, from, error, closer, COST);
    }

    static Edit skip(Repair draft, int from, int to, List<TokenKind> stub, int cost) {
        return new Edit(
                Kind.SKIP,
                from,
                to,
                stub.stream().map(kind -> draft.madeUp(kind, from)).toList(),
                cost);
    }

    private static boolean isBoundary(Repair draft, int at) {
        return switch (draft.kind(at)) {
            case SEMICOLON, END, THEN, DO, ELSE, UNTIL, BEGIN, PROCEDURE, EOF -> true;
            case PERIOD -> at + 1 == draft.size() || draft.kind(at - 1) == END;
            default -> draft.kind(at - 1) == SEMICOLON || draft.around.startsLine(at);
        };
    }
}
