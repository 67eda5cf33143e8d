package pl0.syntax.context;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl0.source.Source;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/**
 * Settles, before the parse, the tokens whose kind depends on what stands far from them. Words such as {@code case} are
 * names once the file has declared them. The dot of {@code 2.} or {@code .25} may be the one that ends the program.
 */
public final class Disambiguation {
    private final List<Token> tokens;
    private final Source source;
    private final Keywords keywords;
    private final Set<TokenKind> names = EnumSet.noneOf(TokenKind.class);

    private Disambiguation(List<Token> written, Source source, Keywords keywords) {
        this.tokens = new ArrayList<>(written);
        this.source = source;
        this.keywords = keywords;
    }

    /** The input is the lexer's tokens without comments. */
    public static List<Token> of(List<Token> written, Source source, Keywords keywords) {
        for (int at = 0; at < written.size(); at++) {
            if (mayYield(written, at) || hasOuterDot(written.get(at), source)) {
                return new Disambiguation(written, source, keywords).run();
            }
        }
        return written;
    }

    private List<Token> run() {
        for (int at = 1; at < tokens.size(); at++) {
            TokenKind before = tokens.get(at - 1).kind();
            if (before == TokenKind.PROCEDURE || before == TokenKind.FUNCTION) {
                makeName(tokens.get(at).kind(), 0); // A routine may be called before its declaration.
            }
        }
        TokenPass pass = new TokenPass(tokens, source, keywords);
        PassState state = PassState.START;
        int at = 0;
        while (at < tokens.size() && tokens.get(at).kind() != TokenKind.PERIOD) {
            if (hasOuterDot(tokens.get(at), source) && splitOffPeriod(at, state)) {
                break;
            }
            TokenPass.Step step = pass.step(state, at);
            state = step.state();
            if (!step.inserted()) {
                if (state.declared().hasName(tokens.get(at).kind())) {
                    makeName(tokens.get(at).kind(), at);
                }
                at++;
            }
        }
        return tokens;
    }

    private void makeName(TokenKind word, int from) {
        if (keywords.isSoft(word) && names.add(word)) {
            for (int at = from; at < tokens.size(); at++) {
                if (tokens.get(at).kind() == word && mayYield(tokens, at)) {
                    tokens.set(at, tokens.get(at).as(TokenKind.NAME));
                }
            }
        }
    }

    /** {@code for} yields only before {@code (}, and not in a heading, where the token pass must see it declared. */
    private static boolean mayYield(List<Token> tokens, int at) {
        if (tokens.get(at).kind() != TokenKind.FOR) {
            return tokens.get(at).kind().yieldsToNames();
        }
        TokenKind before = at == 0 ? TokenKind.EOF : tokens.get(at - 1).kind();
        return at + 1 < tokens.size()
                && tokens.get(at + 1).kind() == TokenKind.LEFT_PAREN
                && before != TokenKind.PROCEDURE
                && before != TokenKind.FUNCTION;
    }

    private static boolean hasOuterDot(Token token, Source source) {
        return token.kind() == TokenKind.REAL
                && (source.text().charAt(token.start()) == '.' || source.text().charAt(token.end() - 1) == '.');
    }

    /** Makes two tokens of a real if its dot ends the program, and says whether it does. */
    private boolean splitOffPeriod(int at, PassState state) {
        Token real = tokens.get(at);
        boolean leads = source.text().charAt(real.start()) == '.';
        boolean isOutermost = state.isIn(Construct.MAIN) && state.brackets() == 0 && !state.isDeclaring();
        if (!isOutermost && !(leads ? !state.allowsOperand() : at == tokens.size() - 1)) {
            return false;
        }
        int cut = leads ? real.start() + 1 : real.end() - 1;
        tokens.set(at, new Token(leads ? TokenKind.PERIOD : TokenKind.NUMBER, real.start(), cut));
        tokens.add(at + 1, new Token(leads ? TokenKind.NUMBER : TokenKind.PERIOD, cut, real.end()));
        return true;
    }
}
