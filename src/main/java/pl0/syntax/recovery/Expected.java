package pl0.syntax.recovery;

import static pl0.syntax.lexer.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import pl0.source.Phrase;
import pl0.source.Term;
import pl0.syntax.lexer.TokenKind;

/** Says what would have fitted where a token does not. */
final class Expected {
    /** Operators and opening brackets could continue almost anything, and are left out. */
    private static final List<TokenKind> WORTH_NAMING =
            List.of(BECOMES, THEN, DO, TO, OF, COMMA, RIGHT_PAREN, RIGHT_BRACKET, SEMICOLON, END, UNTIL, PERIOD);

    private Expected() {}

    static Phrase before(int at, Repair repair) {
        if (repair.fits(BEGIN, at)) {
            return Term.STATEMENT;
        }
        if (repair.fits(NUMBER, at) && repair.fits(TokenKind.LEFT_PAREN, at)) {
            return Term.EXPRESSION;
        }
        if (repair.fits(NUMBER, at)) {
            return Term.NUMBER;
        }
        if (repair.fits(NAME, at) || repair.fits(NEW_NAME, at)) {
            return Term.NAME;
        }
        if (repair.fits(EQUAL, at) && repair.fits(BECOMES, at)) {
            return quoted(EQUAL);
        }
        List<Phrase> choices = new ArrayList<>();
        for (TokenKind kind : repair.fits(PLUS_BECOMES, at) ? List.of(BECOMES, SEMICOLON) : WORTH_NAMING) {
            if (repair.fits(kind, at)) {
                choices.add(quoted(kind));
            }
        }
        for (TokenKind kind : TokenKind.values()) {
            if (choices.isEmpty() && kind != EOF && repair.fits(kind, at)) {
                choices.add(quoted(kind));
            }
        }
        Phrase all = choices.get(0);
        for (int i = 1; i < choices.size(); i++) {
            all = (i + 1 < choices.size() ? Term.LIST : Term.EITHER).with(all, choices.get(i));
        }
        return all;
    }

    private static Phrase quoted(TokenKind kind) {
        return Term.QUOTED.with(kind.spelling());
    }
}
