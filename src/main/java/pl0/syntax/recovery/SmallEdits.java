package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import pl0.source.Spelling;
import pl0.syntax.context.Construct.Content;
import pl0.syntax.context.Delimiters;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Edit.Kind;
import pl0.syntax.recovery.ParseState.Oddity;

/** Proposes the edits of one token, near the error and near whatever was odd before it, and says what each costs. */
final class SmallEdits {
    /** Missing tokens that belong to what precedes them. {@code *} stands for any operator, {@code =} for any relation. */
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
    private static final List<TokenKind> LEADING = List.of(
            END,
            BEGIN,
            IF,
            WHILE,
            FOR,
            VAR,
            CONST,
            PROCEDURE,
            FUNCTION,
            UNTIL,
            REPEAT,
            WRITE,
            ELSE,
            ARRAY,
            TokenKind.CASE);

    /** Tokens that people write for each other. */
    private static final List<Set<TokenKind>> CONFUSED = List.of(
            Set.of(BECOMES, EQUAL, DOUBLE_EQUAL),
            Set.of(THEN, DO),
            Set.of(WHILE, UNTIL),
            Set.of(SEMICOLON, COMMA, PERIOD, COLON),
            Set.of(COLON, BECOMES, THEN, DO),
            Set.of(RIGHT_PAREN, RIGHT_BRACKET),
            Set.of(LEFT_PAREN, LEFT_BRACKET));

    /** How many tokens before the error every edit is tried. */
    private static final int NEAR_THE_ERROR = 14;

    /** The same before an oddity. */
    private static final int NEAR_AN_ODDITY = 3;

    /** How many tokens before either the edits are tried that change the nesting. */
    private static final int NEAR_FOR_NESTING = 120;

    /** Only so many of the first oddities, and of the last, are looked at. */
    private static final int ODDITIES_AT_EACH_END = 4;

    /** A word resembles a keyword if one starts with the other, and the shorter has so many letters. */
    private static final int SHORTEST_PREFIX = 3;

    private final Repair repair;
    private final List<Edit> edits = new ArrayList<>();

    private SmallEdits(Repair repair) {
        this.repair = repair;
    }

    static List<Edit> of(Repair repair) {
        SmallEdits proposals = new SmallEdits(repair);
        NavigableSet<Integer> close = new TreeSet<>();
        NavigableSet<Integer> wide = new TreeSet<>();
        proposals.addPlaces(close, repair.error(), NEAR_THE_ERROR);
        proposals.addPlaces(wide, repair.error(), NEAR_FOR_NESTING);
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
        proposals.edits.removeIf(proposals::needsAbsentKeyword);
        return proposals.edits;
    }

    private boolean needsAbsentKeyword(Edit edit) {
        return !edit.replacement().isEmpty()
                && repair.keywords.lacks(edit.replacement().get(0).kind());
    }

    private void addPlaces(Set<Integer> places, int last, int count) {
        for (int at = Math.max(repair.unsettled(), last - count); at <= Math.min(last, repair.error()); at++) {
            places.add(at);
        }
    }

    /** The first oddities may show where the nesting went wrong, the last ones what led up to the error. */
    private List<Integer> oddities() {
        List<Integer> all = new ArrayList<>();
        Oddity oddity = repair.before(repair.error()).oddity();
        for (; oddity != null && oddity.at() >= repair.unsettled(); oddity = oddity.earlier()) {
            all.add(oddity.at());
        }
        repair.budget.spend(all.size());
        if (all.size() > 2 * ODDITIES_AT_EACH_END) {
            all.subList(ODDITIES_AT_EACH_END, all.size() - ODDITIES_AT_EACH_END).clear();
        }
        return all;
    }

    private void anyEdit(int at) {
        boolean isWritten = at < repair.size() && !repair.token(at).isInserted();
        for (List<TokenKind> kinds : List.of(TRAILING, LEADING)) {
            for (TokenKind kind : kinds) {
                insert(at, kind);
                if (isWritten && kind != repair.kind(at)) {
                    replace(at, kind);
                }
            }
        }
        if (isWritten) {
            edits.add(new Edit(Kind.DELETE, at, at + 1, List.of(), Costs.DELETION + costOfLosing(at)));
            swap(at);
            if (repair.lookahead.isReserved(at)) {
                edits.add(new Edit(
                        Kind.RESPELL, at, at + 1, List.of(repair.token(at).as(NAME)), Costs.RESERVED_WORD_AS_NAME));
            }
        }
    }

    /** The parser notices a wrong {@code begin} or {@code end} late, so these edits are tried further back. */
    private void nestingEdit(int at) {
        TokenKind kind = repair.kind(at);
        if (repair.startsBody(at)) {
            insert(at, BEGIN);
        }
        if (at > 0 && repair.lookahead.startsLine(at)) {
            insert(at, END);
        }
        if (repair.token(at).isInserted()) {
            return;
        }
        if (Delimiters.opens(Content.STATEMENTS, kind) || Delimiters.endsStatement(kind)) {
            edits.add(new Edit(Kind.DELETE, at, at + 1, List.of(), Costs.DELETION + costOfLosing(at)));
        }
        if (Delimiters.endsStatement(kind) && repair.kind(at + 1) == SEMICOLON) {
            edits.add(new Edit(Kind.DELETE, at, at + 2, List.of(), Costs.DELETION));
        }
        if (kind == NAME) {
            if (repair.before(at).pass().place() == PassState.Place.BLOCK && repair.kind(at + 1) == SEMICOLON) {
                insert(at, PROCEDURE);
            }
            respell(at);
        }
    }

    private void insert(int at, TokenKind kind) {
        boolean leads = at == 0 || LEADING.contains(kind) || Delimiters.precedesStatement(repair.kind(at - 1));
        int offset = leads ? repair.token(at).start() : repair.token(at - 1).end();
        edits.add(new Edit(
                Kind.INSERT,
                at,
                at,
                List.of(new Token(kind, offset, offset)),
                Costs.ofInserting(kind) + costOfPlace(kind, at, leads)));
    }

    private int costOfPlace(TokenKind kind, int at, boolean leads) {
        return switch (kind) {
            case DO -> leads ? Costs.DO_AS_OPENER : 0;
            case BECOMES -> repair.before(at).pass().isDeclaring() ? Costs.SECOND_CHOICE : 0;
            case BEGIN -> repair.startsBody(at) && repair.kind(at) != BEGIN ? 0 : Costs.NEEDLESS_BEGIN;
            case SEMICOLON ->
                repair.before(at).pass().isDeclaring() && repair.kind(at) == NAME ? Costs.SECOND_CHOICE : 0;
            default -> 0;
        };
    }

    /** What deleting or replacing this token costs beyond the usual. */
    private int costOfLosing(int at) {
        if (repair.names.introduces(repair.token(at))) {
            return Costs.LOST_DECLARATION;
        }
        boolean mayHideOuter = repair.before(at).pass().section() == PassState.Section.VARIABLES
                && repair.kind(at) == NAME
                && !repair.word(at).equals(repair.word(at - 1));
        if (mayHideOuter) {
            return Costs.LOST_INNER_DECLARATION;
        }
        return repair.kind(at) == BEGIN ? Costs.LOST_BEGIN : 0;
    }

    private void replace(int at, TokenKind kind) {
        TokenKind written = repair.kind(at);
        if (kind == WRITE && (written == VAR || written == CONST) && at < repair.error()) {
            return; // Almost anything may follow "write", so it would explain any wrong declaration away.
        }
        int cost = Costs.REPLACEMENT + Costs.ofInserting(kind) + costOfLosing(at);
        for (Set<TokenKind> family : CONFUSED) {
            if (family.contains(written) && family.contains(kind)) {
                cost = at == repair.error() ? Costs.CONFUSION : Costs.EARLIER_CONFUSION;
            }
        }
        if (written.isMistake()) {
            cost = kind == TIMES || kind == NUMBER ? Costs.UNREADABLE_TOKEN : cost - Costs.UNREADABLE_DISCOUNT;
        }
        Token token = kind == NAME || kind == NUMBER
                ? repair.madeUp(kind, at)
                : repair.token(at).as(kind);
        edits.add(new Edit(Kind.REPLACE, at, at + 1, List.of(token), cost));
    }

    /** Offsets must keep their order, so the token with a fixed spelling is made up anew beside the other. */
    private void swap(int at) {
        if (at + 1 >= repair.size() || repair.token(at + 1).isInserted()) {
            return;
        }
        Token first = repair.token(at);
        Token second = repair.token(at + 1);
        if (!second.kind().spelling().isEmpty()) {
            edits.add(new Edit(Kind.SWAP, at, at + 2, List.of(repair.madeUp(second.kind(), at), first), Costs.SWAP));
        } else if (!first.kind().spelling().isEmpty()) {
            Token moved = new Token(first.kind(), second.end(), second.end());
            edits.add(new Edit(Kind.SWAP, at, at + 2, List.of(second, moved), Costs.SWAP));
        }
    }

    private void respell(int at) {
        String word = repair.word(at);
        for (TokenKind keyword : TokenKind.values()) {
            if (keyword.isKeyword() && resembles(word, keyword.spelling())) {
                edits.add(new Edit(
                        Kind.RESPELL, at, at + 1, List.of(repair.token(at).as(keyword)), Costs.CONFUSION));
            }
        }
    }

    private static boolean resembles(String word, String keyword) {
        return Spelling.slips(word, keyword) != Integer.MAX_VALUE
                || (word.length() >= SHORTEST_PREFIX
                        && (keyword.startsWith(word)
                                || (keyword.length() >= SHORTEST_PREFIX && word.startsWith(keyword))));
    }
}
