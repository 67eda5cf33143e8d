package pl0.syntax.parser;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Ends a parse at the first token that does not fit. ANTLR's own recovery is not used: see {@link pl0.syntax.recovery.Recovery}. */
public final class StopAtFirstError extends DefaultErrorStrategy {
    private int index = -1;
    private boolean failed;

    @Override
    public void sync(Parser parser) {}

    @Override
    public void reportError(Parser parser, RecognitionException mismatch) {
        throw stop(parser);
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw stop(parser);
    }

    ParseCancellationException stop(Parser parser) {
        index = parser.getInputStream().index();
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
}
