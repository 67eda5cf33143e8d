package pl0.syntax;

import java.util.EnumSet;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Ends a parse at the first token that does not fit, and knows all that would have fitted there. */
final class StopAtFirstError extends DefaultErrorStrategy {
    // Where the parser stood when it first looked at the current token. By the time it fails, it has left the
    // optional parts behind, and would no longer count them as possible.
    private int index = -1;
    private int state;
    private @Nullable ParserRuleContext context;

    private boolean failed;

    @Override
    public void sync(Parser parser) {
        if (parser.getInputStream().index() != index) {
            index = parser.getInputStream().index();
            state = parser.getState();
            context = parser.getContext();
        }
    }

    @Override
    public void reportError(Parser parser, RecognitionException mismatch) {
        throw stop(parser);
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw stop(parser);
    }

    ParseCancellationException stop(Parser parser) {
        sync(parser);
        failed = true;
        return new ParseCancellationException();
    }

    boolean failed() {
        return failed;
    }

    /** The index of the token that did not fit. */
    int index() {
        return index;
    }

    Set<TokenKind> expected() {
        Set<TokenKind> kinds = EnumSet.noneOf(TokenKind.class);
        for (int type : Pl0Parser._ATN.getExpectedTokens(state, context).toArray()) {
            kinds.add(TokenKind.ofType(type));
        }
        return kinds;
    }
}
