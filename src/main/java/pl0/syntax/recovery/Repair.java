package pl0.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;
import pl0.source.Span;
import pl0.syntax.context.Lookahead;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** A program under repair: its tokens, how far they parse, and the readings on the way there. */
public final class Repair {
    /** How many tokens back a repair can reach. */
    private static final int MEMORY = 4000;

    /** How far a reading is taken back before an edit, which may change how the tokens before it are understood. */
    private static final int RUN_UP = 60;

    final Source source;
    final NameCounts census;
    final Indentation layout;
    final Budget budget;
    final Lookahead around;

    private final List<Token> tokens;
    private final Recognizer recognizer;

    /** The reading before each token, up to the one that does not fit. Old ones are forgotten. */
    private final List<@Nullable ParseState> readings = new ArrayList<>();

    private int forgotten;

    public Repair(List<Token> written, Source source) {
        this.source = source;
        tokens = new ArrayList<>(written);
        census = new NameCounts(tokens, source);
        layout = new Indentation(source);
        budget = new Budget(tokens.size());
        around = new Lookahead(tokens, source);
        recognizer = new Recognizer(budget);
        readings.add(ParseState.start());
    }

    /** Reads on as far as the tokens fit, and says whether that is to the end of the program. */
    public boolean read() {
        TrialParser reader = reader(Edit.NONE);
        ParseState reading = before(error());
        while (!reading.isFinished()) {
            reading = reader.next(reading);
            if (reading == null) {
                return false;
            }
            readings.add(reading);
            if (readings.size() - forgotten > MEMORY + 2 * RUN_UP) {
                readings.set(forgotten++, null);
            }
        }
        return true;
    }

    /** The index of the token that does not fit. */
    int error() {
        return readings.size() - 1;
    }

    /** The first index that may still be edited. */
    int earliest() {
        return forgotten == 0 ? 0 : Math.min(error(), forgotten + RUN_UP);
    }

    ParseState before(int at) {
        return Objects.requireNonNull(readings.get(at));
    }

    /** Where the statement or declaration starts that holds a token, or would hold it. */
    int statementOf(int at) {
        PassState.Place place = before(at).pass().place();
        boolean starts = place == PassState.Place.STATEMENT || place == PassState.Place.BLOCK;
        int start = at < error()
                ? before(at + 1).statement()
                : starts ? at : before(at).statement();
        return Math.max(start, Math.min(at, earliest()));
    }

    /** Whether a token stands where a block, a branch or a loop has its one statement. */
    boolean startsBody(int at) {
        TokenKind previous = kind(at - 1);
        return previous == TokenKind.THEN
                || previous == TokenKind.DO
                || previous == TokenKind.ELSE
                || before(at).pass().place() == PassState.Place.BLOCK;
    }

    /** The reading from which an edit takes effect. */
    ParseState restart(Edit edit) {
        int start = Math.min(before(edit.from()).statement(), edit.from() - 1);
        return before(Math.max(forgotten, Math.max(start, edit.from() - RUN_UP)));
    }

    boolean fits(TokenKind kind, int at) {
        return recognizer.accept(before(at).stack(), kind, false) != null;
    }

    TrialParser reader(Edit edit) {
        return new TrialParser(edit.preview(tokens, budget), source, recognizer, layout, census);
    }

    void apply(Edit edit) {
        readings.subList(restart(edit).at() + 1, readings.size()).clear();
        edit.applyTo(tokens, budget);
    }

    List<Token> tokens() {
        return tokens;
    }

    int size() {
        return tokens.size();
    }

    /** Past the last token, the end of the file, placed where the text ends. */
    Token token(int at) {
        if (at < tokens.size()) {
            return tokens.get(at);
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        return new Token(TokenKind.EOF, end, end);
    }

    TokenKind kind(int at) {
        return around.kind(at);
    }

    String text(int at) {
        return source.text(token(at).span());
    }

    /** A name without differences of case, or nothing for any other token. */
    String word(int at) {
        return kind(at) == TokenKind.NAME ? census.key(token(at)) : "";
    }

    Span span(int from, int to) {
        return token(from).span().to(token(to - 1).span());
    }

    /** A made-up token that stands just before the one at an index. */
    Token madeUp(TokenKind kind, int at) {
        int offset = token(at).start();
        return new Token(kind, offset, offset);
    }

    /** The index of the first token on a later line. */
    int nextLine(int at) {
        int next = at + 1;
        while (!around.startsLine(next)) {
            next++;
        }
        budget.spend(next - at);
        return next;
    }
}
