package pl0.syntax.context;

import static pl0.syntax.lexer.TokenKind.BECOMES;
import static pl0.syntax.lexer.TokenKind.COLON;
import static pl0.syntax.lexer.TokenKind.COMMA;
import static pl0.syntax.lexer.TokenKind.CONST;
import static pl0.syntax.lexer.TokenKind.EQUAL;
import static pl0.syntax.lexer.TokenKind.LEFT_PAREN;
import static pl0.syntax.lexer.TokenKind.NUMBER;
import static pl0.syntax.lexer.TokenKind.PERIOD;
import static pl0.syntax.lexer.TokenKind.RIGHT_PAREN;
import static pl0.syntax.lexer.TokenKind.SEMICOLON;

import java.util.HashMap;
import java.util.Map;
import pl0.syntax.lexer.TokenKind;

/** After {@code var a;}, tells a word that declares one more variable from one that starts the block's statement. */
final class VariableGroups {
    private final Lookahead tokens;

    /** The index at which each name is first declared as a constant, among the tokens that have been searched. */
    private final Map<String, Integer> constants = new HashMap<>();

    private int searched;

    VariableGroups(Lookahead tokens) {
        this.tokens = tokens;
    }

    boolean startsAt(int word) {
        if (tokens.kind(word + 1) == LEFT_PAREN) {
            return switch (tokens.kind(word)) {
                case WRITE, WRITELN, PRINT, OUT -> hasConstantBounds(word + 1);
                default -> tokens.kind(afterSign(word + 2) + 1) == COLON; // As in a(1:10), which no call can be.
            };
        }
        int after = tokens.afterBrackets(word + 1);
        TokenKind kind = tokens.kind(word);
        return switch (tokens.kind(after)) {
            case COMMA, COLON, SEMICOLON -> true;
            default ->
                (after > word + 1 || kind.yieldsToNames() || !Lookahead.isStatementWord(kind))
                        && tokens.startsLine(after)
                        && tokens.startsStatementOrDeclaration(after);
        };
    }

    /** {@code write(1:10)} declares an array wherever that is legal. {@code write(x:10)} prints a variable. */
    private boolean hasConstantBounds(int paren) {
        int end = paren;
        do {
            int low = afterSign(end + 1);
            int high = afterSign(low + 2);
            if (tokens.kind(low + 1) != COLON || !isConstant(low) || !isConstant(high)) {
                return false;
            }
            if (low == end + 1 && high == low + 2 && descends(low, high)) {
                return false;
            }
            end = high + 1;
        } while (tokens.kind(end) == COMMA);
        return tokens.kind(end) == RIGHT_PAREN && (tokens.kind(end + 1) != PERIOD || tokens.startsLine(end + 1));
    }

    private boolean descends(int low, int high) {
        return tokens.kind(low) == NUMBER && tokens.kind(high) == NUMBER && value(low) > value(high);
    }

    /** Error recovery makes up numbers that have no digits. */
    private double value(int number) {
        return Double.parseDouble("0" + tokens.folded(number));
    }

    private boolean isConstant(int at) {
        if (!tokens.isWord(at)) {
            return tokens.kind(at) == NUMBER;
        }
        for (; searched < at; searched++) {
            if (declaresConstant(searched)) {
                constants.putIfAbsent(tokens.folded(searched), searched);
            }
        }
        return constants.getOrDefault(tokens.folded(at), at) < at;
    }

    private boolean declaresConstant(int word) {
        TokenKind before = tokens.kind(word - 1);
        TokenKind sign = tokens.kind(word + 1);
        if (before == CONST || before == COMMA) {
            return sign == EQUAL || sign == BECOMES;
        }
        return sign == EQUAL && (before == SEMICOLON || tokens.startsLine(word));
    }

    private int afterSign(int at) {
        return tokens.kind(at).isSign() ? at + 1 : at;
    }
}
