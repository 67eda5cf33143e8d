package pl0.theory.grammar.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl0.source.Span;

/**
 * A rule on its way through the reader: a left side, and the tokens of all its alternatives.
 *
 * @param span that of the left side
 */
record Draft(String left, boolean bracketed, String arrow, Span span, List<Token> tokens) {
    Draft with(List<Token> others) {
        return new Draft(left, bracketed, arrow, span, others);
    }

    static Stream<Token> tokens(List<Draft> drafts) {
        return drafts.stream().flatMap(draft -> draft.tokens.stream());
    }

    /** Whether the token at a position is all that its alternative derives. */
    boolean standsAlone(int at) {
        return (at == 0 || !tokens.get(at - 1).isContent() || tokens.get(at - 1).is(Token.Kind.OPEN))
                && (at + 1 == tokens.size()
                        || !tokens.get(at + 1).isContent()
                        || tokens.get(at + 1).is(Token.Kind.CLOSE));
    }

    /** What stands between the bars, without actions. */
    List<List<Token>> alternatives() {
        List<List<Token>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
        for (Token token : tokens) {
            if (token.is(Token.Kind.BAR)) {
                alternatives.add(new ArrayList<>());
            } else if (token.isContent()) {
                alternatives.get(alternatives.size() - 1).add(token);
            }
        }
        return alternatives;
    }
}
