package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.List;
import pl0.source.Source;
import pl0.source.Spelling;
import pl0.syntax.context.Construct.Content;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * The questions that {@link TokenPass} asks about the tokens around an index. Hardly any answer looks past the
 * end of the statement at hand, which keeps the pass linear.
 */
public final class Lookahead {
    /** Up to so many characters between two tokens, scanning them is quicker than looking up their lines. */
    private static final int SHORT_GAP = 32;

    private final List<Token> tokens;
    private final Source source;
    private final Keywords keywords;

    /** The tokens are the lexer's, without comments. */
    public Lookahead(List<Token> tokens, Source source, Keywords keywords) {
        this.tokens = tokens;
        this.keywords = keywords;
        this.source = source;
    }

    public TokenKind kind(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).kind() : EOF;
    }

    /** A token's text without differences of case. */
    String folded(int at) {
        return Spelling.fold(source.text(tokens.get(at).span()));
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
            return keywords.isSoft(kind) && tokens.get(at).startsWithLetter(source);
        }
        return kind == NAME || keywords.isSoft(kind);
    }

    public boolean isReserved(int at) {
        return keywords.isReserved(kind(at));
    }

    public boolean startsOperand(int at) {
        return switch (kind(at)) {
            case NUMBER, REAL, STRING, LEFT_PAREN, PLUS, MINUS, CALL -> true;
            default -> isWord(at);
        };
    }

    boolean startsStatementOrDeclaration(int at) {
        TokenKind kind = kind(at);
        return switch (kind) {
            case CONST, VAR, ARRAY, PROCEDURE, FUNCTION, CALL, QUESTION, BANG -> true;
            default -> isStatementWord(kind) || isWord(at);
        };
    }

    /** Whether the token can only come after a statement. */
    public boolean followsStatement(int at) {
        TokenKind kind = kind(at);
        return Delimiters.followsStatement(kind) || kind == PERIOD || kind == EOF;
    }

    /** Whether a statement or declaration may end before this token, if need be with a forgiven {@code ;}. */
    public boolean mayEndBefore(int at) {
        return followsStatement(at) || (startsLine(at) && startsStatementOrDeclaration(at));
    }

    /** Whether the word is the target of an assignment, {@code ++} or {@code --}. */
    public boolean startsAssignment(int word) {
        int after = afterBrackets(word + 1);
        if (kind(after).isSign() && kind(after + 1) == kind(after)) {
            return mayEndBefore(after + 2)
                    || !startsOperand(after + 2)
                    || Delimiters.closes(Content.STATEMENTS, kind(after + 2));
        }
        return kind(after).isAssignment();
    }

    /** Whether this is the {@code of} in {@code array[...] of type}. */
    boolean isOf(int at) {
        return kind(at) == OF && kind(at - 1) == RIGHT_BRACKET && isWord(at + 1);
    }

    /** Whether {@code ++x} or {@code --x} starts here. */
    boolean startsIncrement(int at) {
        return kind(at).isSign() && kind(at + 1) == kind(at) && isWord(at + 2);
    }

    static boolean isStatementWord(TokenKind kind) {
        return switch (kind) {
            case READ, READLN, WRITE, WRITELN, PRINT, RETURN -> true;
            default -> Delimiters.opens(Content.STATEMENTS, kind) || Delimiters.opens(Content.HEADER, kind);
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
            depth += Delimiters.bracketChange(kind(at++));
        }
        return at;
    }

    private boolean mayBeInFormula(int at) {
        return switch (kind(at)) {
            case CALL, ODD, DIV, MOD, NOT, AND, OR -> true;
            case SEMICOLON, PERIOD, QUESTION, EOF -> false;
            default -> !isReserved(at) && !kind(at).isAssignment();
        };
    }
}
