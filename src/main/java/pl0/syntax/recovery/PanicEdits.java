package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.syntax.context.Construct;
import pl0.syntax.context.Construct.Content;
import pl0.syntax.context.Delimiters;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Edit.Kind;

/**
 * Panic mode: proposes to drop the broken statement or declaration up to a boundary. A stub takes its place where what
 * follows needs one, as a {@code then} needs its {@code if}.
 */
final class PanicEdits {
    /** How many places to resume at are tried. */
    private static final int MOST_BOUNDARIES = 12;

    /** What may replace the dropped tokens. {@code odd} and a number make the shortest condition. */
    private static final List<List<TokenKind>> STUBS = List.of(
            List.of(),
            List.of(IF, ODD, NUMBER),
            List.of(IF, ODD, NUMBER, THEN),
            List.of(WHILE, ODD, NUMBER),
            closing(Construct.REPEAT_LOOP),
            List.of(VAR, NAME),
            List.of(VAR, NAME, SEMICOLON),
            List.of(PROCEDURE, NAME),
            List.of(PROCEDURE, NAME, SEMICOLON),
            List.of(BEGIN),
            closing(Construct.COMPOUND));

    private PanicEdits() {}

    static List<Edit> of(Repair repair) {
        List<Edit> edits = new ArrayList<>();
        int from = repair.statementOf(repair.error());
        int passed = 0;
        int nextLine = repair.nextLine(repair.error());
        int to = Math.max(from + 1, repair.error());
        for (; to <= repair.size() && passed < MOST_BOUNDARIES; to++) {
            if (isBoundary(repair, to)) {
                int cost =
                        Costs.SKIP + Costs.SKIPPED_BOUNDARY * passed + (to > nextLine ? Costs.SKIP_INTO_NEXT_LINE : 0);
                for (List<TokenKind> stub : STUBS) {
                    boolean keepsFirstWord = stub.isEmpty() || stub.get(0) == repair.kind(from);
                    edits.add(skip(repair, from, to, stub, cost + (keepsFirstWord ? 0 : Costs.OTHER_FIRST_WORD)));
                }
                passed++;
            }
        }
        repair.budget.spend(to - from);
        return edits;
    }

    /** The last resort, which always gets rid of the error's token or else closes what is open at the end. */
    static Edit lastResort(Repair repair) {
        int error = repair.error();
        Indentation.Open open = repair.before(error).open();
        int from = repair.statementOf(error);
        if (error < repair.size() - 1 || (error < repair.size() && repair.kind(error) != PERIOD)) {
            int to = error + 1;
            while (!isBoundary(repair, to)) {
                to++;
            }
            return skip(repair, from, to, List.of(), Costs.SKIP);
        }
        List<TokenKind> closer = open == null || from < error ? List.of() : closing(open.construct());
        return skip(repair, from, error, closer, Costs.SKIP);
    }

    /** The tokens that complete a list of statements: its closer, and a condition if it needs one. */
    private static List<TokenKind> closing(Construct construct) {
        TokenKind closer = construct.closers().get(0);
        return construct.endsAtCloser() ? List.of(closer) : List.of(closer, ODD, NUMBER);
    }

    static Edit skip(Repair repair, int from, int to, List<TokenKind> stub, int cost) {
        return new Edit(
                Kind.SKIP,
                from,
                to,
                stub.stream().map(kind -> repair.madeUp(kind, from)).toList(),
                cost);
    }

    /** Whether the parse might resume at this token. */
    private static boolean isBoundary(Repair repair, int at) {
        TokenKind kind = repair.kind(at);
        return switch (kind) {
            case SEMICOLON, BEGIN, PROCEDURE, EOF -> true;
            case PERIOD -> at + 1 == repair.size() || Delimiters.endsStatement(repair.kind(at - 1));
            default ->
                Delimiters.closes(Content.STATEMENTS, kind)
                        || Delimiters.closes(Content.HEADER, kind)
                        || Delimiters.continuesStatement(kind)
                        || repair.kind(at - 1) == SEMICOLON
                        || repair.lookahead.startsLine(at);
        };
    }
}
