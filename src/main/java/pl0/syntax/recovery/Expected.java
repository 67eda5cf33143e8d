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

    static Phrase before(int at, Repair draft) {
        if (draft.fits(BEGIN, at)) {
            return Term.STATEMENT;
        }
        if (draft.fits(STRING, at)) {
            return Term.EXPRESSION;
        }
        if (draft.fits(NUMBER, at)) {
            return Term.NUMBER;
        }
        if (draft.fits(NAME, at) || draft.fits(NEW_NAME, at)) {
            return Term.NAME;
        }
        if (draft.fits(EQUAL, at) && draft.fits(BECOMES, at)) {
            return quoted(EQUAL);
        }
        List<Phrase> choices = new ArrayList<>();
        for (TokenKind kind : draft.fits(PLUS_BECOMES, at) ? List.of(BECOMES, SEMICOLON) : WORTH_NAMING) {
            if (draft.fits(kind, at)) {
                choices.add(quoted(kind));
            }
        }
        for (TokenKind kind : TokenKind.values()) {
            if (choices.isEmpty() && kind != EOF && draft.fits(kind, at)) {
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
