package pl0.syntax.recovery;

import org.jspecify.annotations.Nullable;
import pl0.source.Code;
import pl0.source.Help;
import pl0.source.Span;
import pl0.source.Term;
import pl0.syntax.Finding;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.LexicalErrors;
import pl0.syntax.lexer.TokenKind;

/** Finds the cause of a syntax error in a comment that has swallowed code. */
final class CommentErrors {
    private static final int LOOK_BACK = 200;

    private CommentErrors() {}

    static @Nullable Finding explain(Repair draft) {
        int error = draft.error();
        Finding braces = blockInBraces(error, draft);
        if (braces != null) {
            return braces;
        }
        // A lost 'begin' or 'end' shows only later.
        boolean late = draft.around.followsStatement(error) && draft.kind(error) != TokenKind.SEMICOLON;
        for (int at = error; at >= Math.max(0, late ? error - LOOK_BACK : error); at--) {
            Finding unclosed = closedByTheNext(at, draft);
            if (unclosed != null) {
                return unclosed;
            }
        }
        return null;
    }

    /** A block in C's braces is read as a comment, so the parser stumbles just after it. */
    static @Nullable Finding blockInBraces(int at, Repair draft) {
        PassState state = draft.before(at).pass();
        if (!state.isIn(PassState.Construct.HEADER) && state.section() != PassState.Section.ROUTINE_HEADING) {
            return null;
        }
        Span gap = gapBefore(at, draft);
        String text = draft.source.text(gap);
        if (!text.stripLeading().startsWith("{") || !(text.contains(";") || text.contains(":="))) {
            return null;
        }
        int brace = gap.start() + text.indexOf('{');
        return Finding.of(Code.OTHER_DIALECT, new Span(brace, brace + 1), Term.BRACES)
                .withHelp(Help.BRACES_ARE_COMMENTS);
    }

    /** A comment that holds its own opener on a later line was probably meant to end before that. */
    private static @Nullable Finding closedByTheNext(int at, Repair draft) {
        Span gap = gapBefore(at, draft);
        String text = draft.source.text(gap).stripLeading();
        String closer = LexicalErrors.closerOf(text);
        int lineEnd = text.indexOf('\n');
        int end = text.indexOf(closer);
        if (!opensComment(text) || lineEnd < 0 || end < lineEnd) {
            return null;
        }
        int inner = text.indexOf(text.substring(0, closer.length()), lineEnd);
        int start = gap.end() - text.length();
        return inner < 0 || inner > end
                ? null
                : Finding.of(Code.UNCLOSED_COMMENT, new Span(start, start + closer.length()))
                        .withHelp(Help.CLOSED_BY_THE_NEXT.with(closer, draft.source.line(start + inner)));
    }

    /** If the comment before a token holds its own opener, the index after the closer left over; else the token's. */
    static int afterOuterCloser(int at, Repair draft) {
        String text = draft.source.text(gapBefore(at, draft)).stripLeading();
        String closer = LexicalErrors.closerOf(text);
        if (!opensComment(text)) {
            return at;
        }
        int inner = text.indexOf(text.substring(0, closer.length()), closer.length());
        if (inner < 0 || inner > text.indexOf(closer)) {
            return at;
        }
        for (int end = at; end < Math.min(draft.size(), at + LOOK_BACK); end++) {
            if (draft.source.text().startsWith(closer, draft.token(end).start())) {
                return Math.min(draft.size(), end + closer.length());
            }
        }
        return at;
    }

    /** A gap may also hold tokens that an earlier repair dropped. */
    private static boolean opensComment(String gap) {
        return gap.startsWith("{") || gap.startsWith("(*") || gap.startsWith("/*");
    }

    private static Span gapBefore(int at, Repair draft) {
        int from = at == 0 ? 0 : draft.token(at - 1).end();
        int to = at < draft.size()
                ? draft.token(at).start()
                : draft.source.text().length();
        draft.budget.spend(1 + Math.max(0, to - from));
        return new Span(from, Math.max(from, to));
    }
}
