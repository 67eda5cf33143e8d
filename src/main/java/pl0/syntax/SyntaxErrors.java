package pl0.syntax;

import static pl0.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pl0.source.Code;
import pl0.source.Phrase;
import pl0.source.Source;
import pl0.source.Span;
import pl0.source.Term;

/** Puts into words why a token does not fit. */
final class SyntaxErrors {
    /** What is worth naming. Operators and opening brackets could continue almost anything, and are left out. */
    private static final List<TokenKind> WORTH_NAMING = List.of(
            BECOMES,
            THEN,
            DO,
            TO,
            DOWNTO,
            OF,
            COMMA,
            RIGHT_PAREN,
            RIGHT_BRACKET,
            SEMICOLON,
            END,
            UNTIL,
            CLOSING_WHILE,
            PERIOD);

    private static final List<String> TWO_CHARACTER_OPERATORS =
            List.of(":=", "<=", ">=", "<>", "!=", "==", "+=", "-=", "*=", "/=");

    private SyntaxErrors() {}

    static Finding explain(List<Token> tokens, int index, Set<TokenKind> expected, Source source) {
        // An inserted token was only a guess, so the blame goes to the real one after it.
        int at = index;
        while (at < tokens.size() && tokens.get(at).isInserted()) {
            at++;
        }
        if (at == tokens.size()) {
            return Finding.of(Code.UNEXPECTED_TOKEN, tokens.get(index).span(), describe(expected), Term.END_OF_FILE);
        }
        for (int first = Math.max(0, at - 1); first <= at && first + 1 < tokens.size(); first++) {
            Span left = tokens.get(first).span();
            Span right = tokens.get(first + 1).span();
            String joined = source.text(left) + source.text(right);
            if (left.start() < left.end() && left.end() < right.start() && TWO_CHARACTER_OPERATORS.contains(joined)) {
                return Finding.of(Code.SPLIT_OPERATOR, left.to(right), joined);
            }
        }
        Token found = tokens.get(at);
        Phrase text = found.kind() == STRING ? Term.STRING : Term.QUOTED.with(source.text(found.span()));
        return Finding.of(Code.UNEXPECTED_TOKEN, found.span(), describe(expected), text);
    }

    private static Phrase describe(Set<TokenKind> expected) {
        if (expected.contains(BEGIN)) {
            return Term.STATEMENT;
        }
        if (expected.contains(STRING)) {
            return Term.EXPRESSION;
        }
        List<Phrase> choices = new ArrayList<>();
        if (expected.contains(NUMBER)) {
            choices.add(Term.NUMBER);
        }
        if (expected.contains(NAME) || expected.contains(NEW_NAME)) {
            choices.add(Term.NAME);
        }
        if (expected.contains(PLUS_BECOMES)) {
            choices.add(quoted(BECOMES));
            choices.add(quoted(SEMICOLON));
        } else if (expected.contains(EQUAL) && expected.contains(BECOMES)) {
            choices.add(quoted(EQUAL));
        } else {
            for (TokenKind kind : WORTH_NAMING) {
                if (expected.contains(kind)) {
                    choices.add(quoted(kind));
                }
            }
        }
        if (choices.isEmpty()) {
            for (TokenKind kind : expected) {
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
