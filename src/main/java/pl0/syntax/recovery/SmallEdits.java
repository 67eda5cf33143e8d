package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import pl0.source.Spelling;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Edit.Kind;
import pl0.syntax.recovery.ParseState.Oddity;

/** Proposes the edits of one token, near the error and near whatever was odd before it, and says what each costs. */
final class SmallEdits {
    /** What it costs to misspell a keyword, or to take one sign for another just where the parser stops. */
    static final int CONFUSION = 2;

    /** Missing tokens that belong to what precedes them. One operator, relation and operand stand for all. */
    private static final List<TokenKind> TRAILING = List.of(
            SEMICOLON,
            THEN,
            DO,
            RIGHT_PAREN,
            RIGHT_BRACKET,
            COMMA,
            BECOMES,
            EQUAL,
            TIMES,
            NUMBER,
            NAME,
            TO,
            OF,
            COLON,
            LEFT_PAREN,
            LEFT_BRACKET);

    /** Missing tokens that belong to what follows them. */
    private static final List<TokenKind> LEADING =
            List.of(END, BEGIN, IF, WHILE, FOR, VAR, CONST, PROCEDURE, FUNCTION, UNTIL, REPEAT, WRITE, ELSE, ARRAY);

    private static final Set<TokenKind> BEFORE_STATEMENT = Set.of(SEMICOLON, BEGIN, THEN, DO, ELSE, REPEAT);

    /** Tokens that people write for each other. */
    private static final List<Set<TokenKind>> CONFUSED = List.of(
            Set.of(BECOMES, EQUAL, DOUBLE_EQUAL),
            Set.of(THEN, DO),
            Set.of(WHILE, UNTIL),
            Set.of(SEMICOLON, COMMA, PERIOD, COLON),
            Set.of(COLON, BECOMES, THEN, DO),
            Set.of(RIGHT_PAREN, RIGHT_BRACKET),
            Set.of(LEFT_PAREN, LEFT_BRACKET));

    private static final int NEAR_THE_ERROR = 14;
    private static final int NEAR_AN_ODDITY = 3;
    private static final int NEAR_FOR_NESTING = 120;
    private static final int ODDITIES_AT_EACH_END = 4;

    private final Repair draft;
    private final List<Edit> edits = new ArrayList<>();

    private SmallEdits(Repair draft) {
        this.draft = draft;
    }

    static List<Edit> of(Repair draft) {
        SmallEdits proposals = new SmallEdits(draft);
        NavigableSet<Integer> close = new TreeSet<>();
        NavigableSet<Integer> wide = new TreeSet<>();
        proposals.addPlaces(close, draft.error(), NEAR_THE_ERROR);
        proposals.addPlaces(wide, draft.error(), NEAR_FOR_NESTING);
        for (int oddity : proposals.oddities()) {
            proposals.addPlaces(close, oddity + 1, NEAR_AN_ODDITY + 1);
            proposals.addPlaces(wide, oddity, NEAR_FOR_NESTING);
        }
        wide.addAll(close);
        for (int at : wide) {
            if (close.contains(at)) {
                proposals.anyEdit(at);
            }
            proposals.nestingEdit(at);
        }
        return proposals.edits;
    }

    private void addPlaces(Set<Integer> places, int last, int count) {
        for (int at = Math.max(draft.earliest(), last - count); at <= Math.min(last, draft.error()); at++) {
            places.add(at);
        }
    }

    /** The first oddities may show where the nesting went wrong, the last ones what led up to the error. */
    private List<Integer> oddities() {
        List<Integer> all = new ArrayList<>();
        Oddity oddity = draft.before(draft.error()).oddity();
        for (; oddity != null && oddity.at() >= draft.earliest(); oddity = oddity.earlier()) {
            all.add(oddity.at());
        }
        draft.budget.spend(all.size());
        if (all.size() > 2 * ODDITIES_AT_EACH_END) {
            all.subList(ODDITIES_AT_EACH_END, all.size() - ODDITIES_AT_EACH_END).clear();
        }
        return all;
    }

    private void anyEdit(int at) {
        boolean isWritten = at < draft.size() && !draft.token(at).isInserted();
        for (List<TokenKind> kinds : List.of(TRAILING, LEADING)) {
            for (TokenKind kind : kinds) {
                insert(at, kind);
                if (isWritten && kind != draft.kind(at)) {
                    replace(at, kind);
                }
            }
        }
        if (isWritten) {
            edits.add(new Edit(Kind.DELETE, at, at + 1, List.of(), 6 + worth(at)));
            swap(at);
            if (draft.kind(at).isReserved()) {
                edits.add(new Edit(
                        Kind.RESPELL, at, at + 1, List.of(draft.token(at).as(NAME)), 6));
            }
        }
    }

    /** The parser notices a wrong {@code begin} or {@code end} late, so these edits are tried further back. */
    private void nestingEdit(int at) {
        TokenKind kind = draft.kind(at);
        if (draft.startsBody(at)) {
            insert(at, BEGIN);
        }
        if (at > 0 && draft.around.startsLine(at)) {
            insert(at, END);
        }
        if (draft.token(at).isInserted()) {
            return;
        }
        if (kind == BEGIN || kind == END || kind == REPEAT || kind == DO) {
            edits.add(new Edit(Kind.DELETE, at, at + 1, List.of(), 6 + worth(at)));
        }
        if (kind == END && draft.kind(at + 1) == SEMICOLON) {
            edits.add(new Edit(Kind.DELETE, at, at + 2, List.of(), 6));
        }
        if (kind == NAME) {
            if (draft.before(at).pass().place() == PassState.Place.BLOCK && draft.kind(at + 1) == SEMICOLON) {
                insert(at, PROCEDURE);
            }
            respell(at);
        }
    }

    private void insert(int at, TokenKind kind) {
        boolean leads = at == 0 || LEADING.contains(kind) || BEFORE_STATEMENT.contains(draft.kind(at - 1));
        int offset = leads ? draft.token(at).start() : draft.token(at - 1).end();
        edits.add(new Edit(
                Kind.INSERT,
                at,
                at,
                List.of(new Token(kind, offset, offset)),
                rarity(kind) + unusualPlace(kind, at, leads)));
    }

    private int unusualPlace(TokenKind kind, int at, boolean leads) {
        return switch (kind) {
            case DO -> leads ? 7 : 0;
            case BECOMES -> draft.before(at).pass().isDeclaring() ? 1 : 0;
            case BEGIN -> draft.startsBody(at) && draft.kind(at) != BEGIN ? 0 : 4;
            case SEMICOLON -> draft.before(at).pass().isDeclaring() && draft.kind(at) == NAME ? 1 : 0;
            default -> 0;
        };
    }

    /** How seldom a token is forgotten. */
    private static int rarity(TokenKind kind) {
        return switch (kind) {
            case SEMICOLON, THEN, DO, RIGHT_PAREN, RIGHT_BRACKET, COMMA -> 4;
            case END, BEGIN, BECOMES, EQUAL, TIMES, NUMBER, NAME, VAR -> 5;
            case LEFT_PAREN, LEFT_BRACKET, IF, WHILE, TO, OF, COLON, PROCEDURE, CONST, UNTIL -> 7;
            default -> 8;
        };
    }

    /** What it costs, beyond the usual, to lose a token. */
    private int worth(int at) {
        return draft.census.introduces(draft.token(at)) ? 4 : draft.kind(at) == BEGIN ? 1 : 0;
    }

    private void replace(int at, TokenKind kind) {
        TokenKind written = draft.kind(at);
        if (kind == WRITE && (written == VAR || written == CONST) && at < draft.error()) {
            return; // Almost anything may follow "write", so it would explain any wrong declaration away.
        }
        int cost = 4 + rarity(kind) + worth(at);
        for (Set<TokenKind> family : CONFUSED) {
            if (family.contains(written) && family.contains(kind)) {
                cost = at == draft.error() ? CONFUSION : 5;
            }
        }
        if (written.isMistake()) {
            cost = kind == TIMES || kind == NUMBER ? 2 : cost - 2;
        }
        Token token = kind == NAME || kind == NUMBER
                ? draft.madeUp(kind, at)
                : draft.token(at).as(kind);
        edits.add(new Edit(Kind.REPLACE, at, at + 1, List.of(token), cost));
    }

    /** Offsets must keep their order, so the token with a fixed spelling is made up anew beside the other. */
    private void swap(int at) {
        if (at + 1 >= draft.size() || draft.token(at + 1).isInserted()) {
            return;
        }
        Token first = draft.token(at);
        Token second = draft.token(at + 1);
        if (!second.kind().spelling().isEmpty()) {
            edits.add(new Edit(Kind.SWAP, at, at + 2, List.of(draft.madeUp(second.kind(), at), first), 7));
        } else if (!first.kind().spelling().isEmpty()) {
            Token moved = new Token(first.kind(), second.end(), second.end());
            edits.add(new Edit(Kind.SWAP, at, at + 2, List.of(second, moved), 7));
        }
    }

    private void respell(int at) {
        String word = draft.word(at);
        for (TokenKind keyword : TokenKind.values()) {
            if ((keyword.isReserved() || keyword.isSoftKeyword()) && resembles(word, keyword.spelling())) {
                edits.add(new Edit(
                        Kind.RESPELL, at, at + 1, List.of(draft.token(at).as(keyword)), CONFUSION));
            }
        }
    }

    private static boolean resembles(String word, String keyword) {
        return Spelling.slips(word, keyword) != Integer.MAX_VALUE
                || (word.length() >= 3
                        && (keyword.startsWith(word) || (keyword.length() >= 3 && word.startsWith(keyword))));
    }
}
