package pl0.theory.regex.lexer;

import java.util.Set;

/**
 * When a rule of a Flex file applies, and what it changes. Start conditions are numbered from 0, which is INITIAL.
 *
 * @param lookahead how many characters at the end of a match are trailing context, and so are read again
 * @param target the start condition of a {@link Move#BEGIN} or {@link Move#PUSH}
 */
public record Context(Set<Integer> conditions, boolean atLineStart, int lookahead, Move move, int target) {
    /** That of each rule in a file without start conditions. */
    static final Context ANYWHERE = new Context(Set.of(0), false, 0, Move.STAY, 0);

    /** How the start condition changes after a match. */
    public enum Move {
        STAY,
        BEGIN,
        PUSH,
        POP
    }
}
