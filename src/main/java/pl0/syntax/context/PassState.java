package pl0.syntax.context;

import org.jspecify.annotations.Nullable;
import pl0.syntax.lexer.TokenKind;

/**
 * What {@link TokenPass} knows between two tokens. It is immutable, so the pass can be resumed from any earlier point.
 *
 * @param section what is being read; between declarations, the kind that one more name would continue
 * @param brackets how many round and square brackets are open
 * @param open the innermost construct that still waits for its closing word
 */
public record PassState(Place place, Section section, int brackets, Open open, Declared declared) {
    public static final PassState START = new PassState(
            Place.BLOCK, Section.NONE, 0, new Open(Construct.MAIN, new Declared(0, 0), null), new Declared(0, 0));

    /** What comes next. */
    public enum Place {
        /** A declaration or the block's statement. */
        BLOCK,
        /** The name that a declaration introduces. */
        NEW_NAME,
        STATEMENT,
        /** The items of an input or output statement. */
        ITEMS,
        OPERAND,
        /** After {@code readln} or {@code writeln}: items if they start on this line. */
        OPTIONAL_ITEMS,
        /** After {@code return}: an operand if it starts on this line. */
        OPTIONAL_OPERAND,
        AFTER_OPERAND,
        /** Whatever may follow a whole statement. */
        AFTER_STATEMENT
    }

    public enum Section {
        NONE,
        PROGRAM_HEADING,
        CONSTANTS,
        VARIABLES,
        ROUTINE_HEADING,
        /** A statement that starts with a name, up to its assignment sign. */
        TARGET
    }

    public enum Construct {
        MAIN,
        ROUTINE,
        BEGIN,
        DO,
        REPEAT,
        /** From {@code if}, {@code while} or {@code for} to its {@code then} or {@code do}. */
        HEADER
    }

    /** A stack of constructs. Each remembers what was declared outside it. */
    record Open(
            Construct construct, Declared outside, @Nullable Open outer) {}

    /** The soft keywords that are in scope as names, and those of them that name routines, as sets of bits. */
    public record Declared(int names, int routines) {
        Declared with(TokenKind word, boolean isRoutine) {
            return new Declared(names | bit(word), isRoutine ? routines | bit(word) : routines & ~bit(word));
        }

        public boolean hasName(TokenKind word) {
            return (names & bit(word)) != 0;
        }

        boolean hasRoutine(TokenKind word) {
            return (routines & bit(word)) != 0;
        }

        @SuppressWarnings("EnumOrdinal") // An EnumSet would have to be copied for every change.
        private static int bit(TokenKind word) {
            return word.isSoftKeyword() ? 1 << word.ordinal() : 0;
        }
    }

    public boolean isIn(Construct construct) {
        return open.construct() == construct;
    }

    public boolean isDeclaring() {
        return section != Section.NONE && section != Section.TARGET;
    }

    PassState at(Place next) {
        return new PassState(next, section, brackets, open, declared);
    }

    /** Starts a statement or a part of a declaration, where no bracket is open. */
    PassState start(Place next, Section nextSection) {
        return new PassState(next, nextSection, 0, open, declared);
    }

    PassState openBracket() {
        return new PassState(Place.OPERAND, section, brackets + 1, open, declared);
    }

    PassState closeBracket() {
        return new PassState(Place.AFTER_OPERAND, section, Math.max(0, brackets - 1), open, declared);
    }

    PassState declare(TokenKind word, boolean isRoutine) {
        return new PassState(place, section, brackets, open, declared.with(word, isRoutine));
    }

    PassState enter(Construct construct) {
        return new PassState(place, section, brackets, new Open(construct, declared, open), declared);
    }

    /** Closes the innermost construct if it is of this kind. If not, the program is wrong and the parser will say so. */
    PassState leave(Construct construct) {
        Open outer = open.outer();
        return isIn(construct) && outer != null ? new PassState(place, section, brackets, outer, open.outside()) : this;
    }
}
