package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;
import pl0.syntax.context.Lookahead;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.context.TokenPass;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.ParseState.Oddity;

/** Takes tokens one by one through {@link TokenPass} and {@link Recognizer}, and weighs what is odd on the way. */
final class TrialParser {
    private static final int FORGIVEN_TOKEN = 3;
    private static final int EMPTY_BODY = 4;

    private final List<Token> tokens;
    private final Source source;
    private final Lookahead around;
    private final TokenPass pass;
    private final Recognizer recognizer;
    private final Indentation layout;
    private final NameCounts census;

    TrialParser(List<Token> tokens, Source source, Recognizer recognizer, Indentation layout, NameCounts census) {
        this.tokens = tokens;
        this.source = source;
        this.around = new Lookahead(tokens, source);
        this.pass = new TokenPass(tokens, source);
        this.recognizer = recognizer;
        this.layout = layout;
        this.census = census;
    }

    /** Where a token starts. Unlike an index, this is the same under every edit. */
    int offset(int at) {
        return at < tokens.size() ? tokens.get(at).start() : source.text().length();
    }

    /** The reading after one more token and any forgiven ones before it, or null if it does not fit. */
    @Nullable
    ParseState next(ParseState before) {
        int at = before.at();
        TokenPass.Step step = pass.step(before.pass(), at);
        TokenKind kind = step.kind();
        boolean beforeElse = kind == SEMICOLON && around.kind(at + 1) == ELSE;
        Recognizer.Stack stack = recognizer.accept(before.stack(), kind, beforeElse);
        if (stack == null) {
            return null;
        }
        Place place = before.pass().place();
        boolean starts = place == Place.STATEMENT || place == Place.BLOCK;
        int oddness = starts && isEmptyBody(before, kind) ? EMPTY_BODY : 0;
        Indentation.Open open = before.open();
        if (step.inserted()) {
            boolean followsMadeUpEnd =
                    before.last() == END && tokens.get(at - 1).isInserted();
            oddness += followsMadeUpEnd ? 0 : FORGIVEN_TOKEN;
        } else {
            Token token = tokens.get(at);
            Indentation.Step laid = layout.step(open, before.last(), tokens, at, kind);
            open = laid.open();
            oddness += laid.oddness();
            if (kind == NAME || kind == NEW_NAME) {
                oddness += census.oddness(
                        token, role(before, step, starts), step.state().declared());
            }
        }
        Oddity oddity = before.oddity();
        if (oddness > 0) {
            oddity = new Oddity(at, offset(at), oddness + (oddity == null ? 0 : oddity.total()), oddity);
        }
        ParseState after = new ParseState(
                step.inserted() ? at : at + 1,
                starts ? at : before.statement(),
                kind,
                step.state(),
                stack,
                open,
                oddity);
        return step.inserted() && kind != PERIOD ? next(after) : after;
    }

    private static boolean isEmptyBody(ParseState before, TokenKind kind) {
        boolean needsBody = before.pass().place() == Place.BLOCK
                || before.last() == THEN
                || before.last() == DO
                || before.last() == ELSE;
        return needsBody && (kind == SEMICOLON || kind == FINAL_SEMICOLON || kind == PERIOD || kind == END);
    }

    private NameCounts.Role role(ParseState before, TokenPass.Step step, boolean startsStatement) {
        if (step.kind() == NEW_NAME) {
            return NameCounts.Role.DECLARED;
        }
        if (step.state().isDeclaring()) {
            return before.last() == PROCEDURE || before.last() == FUNCTION
                    ? NameCounts.Role.DECLARED
                    : NameCounts.Role.OTHER;
        }
        return before.last() == CALL || (startsStatement && !around.startsAssignment(before.at()))
                ? NameCounts.Role.CALLED
                : NameCounts.Role.USED;
    }
}
