package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.List;
import pl0.source.Source;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * The questions that {@link TokenPass} asks about the tokens around an index. No answer looks past the end of the
 * statement at hand, which keeps the pass linear.
 */
public final class Lookahead {
    /** Up to so many characters between two tokens, scanning them is quicker than looking up their lines. */
    private static final int SHORT_GAP = 32;

    private final List<Token> tokens;
    private final Source source;

    /** The tokens are the lexer's, without comments. */
    public Lookahead(List<Token> tokens, Source source) {
        this.tokens = tokens;
        this.source = source;
    }

    public TokenKind kind(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).kind() : EOF;
    }

    /** Whether a line ends before this token. The end of the file ends one too. */
    public boolean startsLine(int at) {
        if (at == 0 || at >= tokens.size()) {
            return true;
        }
        int from = tokens.get(at - 1).end();
        int to = tokens.get(at).start();
        if (to - from > SHORT_GAP) {
            return source.line(from) != source.line(to);
        }
        for (int i = from; i < to; i++) {
            if (source.text().charAt(i) == '\n') {
                return true;
            }
        }
        return false;
    }

    /** Whether the token could be a name. {@code &&} and {@code ||} share their kinds with words, but are none. */
    public boolean isWord(int at) {
        TokenKind kind = kind(at);
        if (kind == AND || kind == OR) {
            Token token = tokens.get(at);
            return !token.isInserted() && Character.isLetter(source.text().charAt(token.start()));
        }
        return kind == NAME || kind.isSoftKeyword();
    }

    public boolean startsOperand(int at) {
        return switch (kind(at)) {
            case NUMBER, STRING, LEFT_PAREN, PLUS, MINUS, CALL -> true;
            default -> isWord(at);
        };
    }

    boolean startsStatementOrDeclaration(int at) {
        return switch (kind(at)) {
            case CONST, VAR, PROCEDURE, CALL, BEGIN, IF, WHILE, DO, QUESTION, BANG -> true;
            default -> isWord(at);
        };
    }

    /** Whether the token can only come after a statement. */
    public boolean followsStatement(int at) {
        return switch (kind(at)) {
            case SEMICOLON, END, ELSE, PERIOD, EOF -> true;
            default -> false;
        };
    }

    /** Whether a statement or declaration may end before this token, if need be with a forgiven {@code ;}. */
    public boolean mayEndBefore(int at) {
        return followsStatement(at) || (startsLine(at) && startsStatementOrDeclaration(at));
    }

    /** Whether the word is the target of an assignment, {@code ++} or {@code --}. */
    public boolean startsAssignment(int word) {
        int after = afterBrackets(word + 1);
        if (kind(after).isSign() && kind(after + 1) == kind(after)) {
            return mayEndBefore(after + 2) || !startsOperand(after + 2) || kind(after + 2) == UNTIL;
        }
        return kind(after).isAssignment();
    }

    /** After {@code var a;}, whether the word declares one more variable rather than starting the block's statement. */
    boolean startsGroup(int word) {
        if (kind(word + 1) == LEFT_PAREN) {
            return kind(word + (kind(word + 2).isSign() ? 4 : 3)) == COLON;
        }
        int after = afterBrackets(word + 1);
        return switch (kind(after)) {
            case COMMA, COLON, SEMICOLON -> true;
            default ->
                (after > word + 1 || !isStatementWord(word))
                        && startsLine(after)
                        && startsStatementOrDeclaration(after);
        };
    }

    private boolean isStatementWord(int at) {
        return switch (kind(at)) {
            case READ, READLN, WRITE, WRITELN, PRINT, REPEAT, FOR, RETURN -> true;
            default -> false;
        };
    }

    /** Whether the condition after this {@code while} leads to a {@code do}. */
    boolean startsLoop(int keyword) {
        int at = keyword + 1;
        while (mayBeInFormula(at)) {
            at++;
        }
        return kind(at) == DO;
    }

    /** The index after the indexes or arguments that start here, if there are any. */
    int afterBrackets(int start) {
        int depth = 0;
        int at = start;
        while (depth > 0 || kind(at) == LEFT_BRACKET || (at == start && kind(at) == LEFT_PAREN)) {
            if (!mayBeInFormula(at)) {
                break;
            }
            switch (kind(at++)) {
                case LEFT_PAREN, LEFT_BRACKET -> depth++;
                case RIGHT_PAREN, RIGHT_BRACKET -> depth--;
                default -> {}
            }
        }
        return at;
    }

    private boolean mayBeInFormula(int at) {
        return switch (kind(at)) {
            case CALL, ODD -> true;
            case SEMICOLON, PERIOD, QUESTION, EOF -> false;
            default -> !kind(at).isReserved() && !kind(at).isAssignment();
        };
    }
}
