package pl0.syntax.recovery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.source.Source;
import pl0.source.Spelling;
import pl0.syntax.context.PassState;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.Token;
import pl0.syntax.lexer.TokenKind;

/** How often each name occurs in a broken program, and where first. It stands in for the symbol table, which needs a tree. */
final class NameCounts {
    enum Role {
        DECLARED,
        CALLED,
        USED,
        OTHER
    }

    /** Names are compared by so many characters, so that a huge one does not slow every trial. */
    private static final int LONGEST_KEY = 64;

    private static final class Word {
        int first;
        int count;
        boolean isRoutine;
    }

    private final Source source;
    private final Keywords keywords;
    private final Map<String, Word> words = new HashMap<>();

    NameCounts(List<Token> tokens, Source source, Keywords keywords) {
        this.source = source;
        this.keywords = keywords;
        TokenKind previous = TokenKind.EOF;
        for (Token token : tokens) {
            if (token.kind() == TokenKind.NAME || keywords.isSoft(token.kind())) {
                Word word = words.computeIfAbsent(key(token), key -> new Word());
                if (word.count++ == 0) {
                    word.first = token.start();
                }
                word.isRoutine |= previous == TokenKind.PROCEDURE || previous == TokenKind.FUNCTION;
            }
            previous = token.kind();
        }
    }

    /** A token's text without differences of case. */
    String key(Token token) {
        return Spelling.fold(
                source.text().substring(token.start(), Math.min(token.end(), token.start() + LONGEST_KEY)));
    }

    /** How unlikely the name is in this role. A name is nearly always declared where it first occurs, and used later. */
    int oddness(Token name, Role role, PassState.Declared declared) {
        if (name.isInserted()) {
            return role == Role.CALLED ? Costs.UNDECLARED_NAME : 0;
        }
        if (keywords.isSoft(name.kind()) && (role == Role.DECLARED || !declared.hasName(name.kind()))) {
            return Costs.KEYWORD_AS_NAME;
        }
        Word word = words.get(key(name));
        if (word == null) {
            return role == Role.DECLARED || role == Role.OTHER ? 0 : Costs.UNDECLARED_NAME;
        }
        boolean isFirst = word.first == name.start();
        return switch (role) {
            case DECLARED -> !isFirst || word.count == 1 ? Costs.NEEDLESS_DECLARATION : 0;
            case CALLED -> word.isRoutine ? 0 : Costs.CALL_OF_NO_ROUTINE;
            case USED -> isFirst && !word.isRoutine ? Costs.UNDECLARED_NAME : 0;
            case OTHER -> 0;
        };
    }

    boolean isKnown(Token name) {
        return words.containsKey(key(name));
    }

    /** Whether the program has this word, given in lower case. */
    boolean has(String word) {
        return words.containsKey(word);
    }

    /** Whether a name occurs nowhere else. */
    boolean isLone(Token name) {
        Word word = words.get(key(name));
        return word != null && word.count == 1;
    }

    /** Whether this token seems to declare a name that is used further on. */
    boolean introduces(Token token) {
        Word word = token.kind() == TokenKind.NAME ? words.get(key(token)) : null;
        return word != null && word.first == token.start() && word.count > 1;
    }
}
