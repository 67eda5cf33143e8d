package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.source.Source;
import pl0.syntax.context.Delimiters;
import pl0.syntax.context.Lookahead;
import pl0.syntax.context.PassState.Place;
import pl0.syntax.context.TokenPass;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.ParseState.Oddity;

/** Takes tokens one by one through {@link TokenPass} and {@link Recognizer}, and weighs what is odd on the way. */
final class TrialParser {
    private final List<Token> tokens;
    private final Source source;
    private final Lookahead lookahead;
    private final TokenPass pass;
    private final Recognizer recognizer;
    private final Indentation indentation;
    private final NameCounts names;

    TrialParser(
            List<Token> tokens,
            Source source,
            Keywords keywords,
            Recognizer recognizer,
            Indentation indentation,
            NameCounts names) {
        this.tokens = tokens;
        this.source = source;
        this.lookahead = new Lookahead(tokens, source, keywords);
        this.pass = new TokenPass(tokens, source, keywords);
        this.recognizer = recognizer;
        this.indentation = indentation;
        this.names = names;
    }

    /** Where a token starts. Unlike an index, this is the same under every edit. */
    int offset(int at) {
        return at < tokens.size() ? tokens.get(at).start() : source.text().length();
    }

    /** The state after one more token and any forgiven ones before it, or null if it does not fit. */
    @Nullable
    ParseState next(ParseState before) {
        int at = before.at();
        TokenPass.Step step = pass.step(before.pass(), at);
        TokenKind kind = step.kind();
        boolean beforeElse = kind == SEMICOLON
                && Delimiters.continuesStatement(lookahead.kind(at + 1))
                && step.state().place() != Place.LABEL;
        Recognizer.Stack stack = recognizer.accept(before.stack(), kind, beforeElse);
        if (stack == null) {
            return null;
        }
        boolean starts = before.pass().isAtStart();
        int oddness = starts && isEmptyBody(before, kind) ? Costs.EMPTY_BODY : 0;
        if (kind == TokenKind.BANG && !starts && !before.pass().isInHeader()) {
            oddness += Costs.BANG_IN_VALUE;
        }
        Indentation.Open open = before.open();
        if (step.inserted()) {
            boolean followsMadeUpEnd = Delimiters.endsStatement(before.last())
                    && tokens.get(at - 1).isInserted();
            oddness += followsMadeUpEnd ? 0 : Costs.FORGIVEN_TOKEN;
        } else {
            Token token = tokens.get(at);
            Indentation.Step indented = indentation.step(open, before.last(), tokens, at, kind);
            open = indented.open();
            oddness += indented.oddness();
            if (kind == NAME || kind == NEW_NAME) {
                oddness += names.oddness(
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
        boolean needsBody = before.pass().place() == Place.BLOCK || Delimiters.precedesBody(before.last());
        return needsBody
                && (kind == SEMICOLON || kind == FINAL_SEMICOLON || kind == PERIOD || Delimiters.endsStatement(kind));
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
        return before.last() == CALL
                        || (startsStatement
                                && before.pass().place() != Place.LABEL
                                && !lookahead.startsAssignment(before.at()))
                ? NameCounts.Role.CALLED
                : NameCounts.Role.USED;
    }
}
