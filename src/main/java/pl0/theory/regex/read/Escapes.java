package pl0.theory.regex.read;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.Problem;

/** Reads what follows a backslash. */
final class Escapes {
    static final CharSet DIGIT = CharSet.range('0', '9');
    static final CharSet WORD =
            CharSet.union(List.of(DIGIT, CharSet.range('A', 'Z'), CharSet.range('a', 'z'), CharSet.of('_')));

    private static final Pattern BRACED_CODE = Pattern.compile("\\{(\\p{XDigit}{1,6})}");
    private static final Pattern TWO_DIGITS = Pattern.compile("(\\p{XDigit}{2})");
    private static final Pattern FOUR_DIGITS = Pattern.compile("(\\p{XDigit}{4})");
    private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern PROPERTY = Pattern.compile("\\{(?:Is)?(\\w{1,30})}");

    /** Finding one means asking about every character, so it is done once. */
    private static final Map<String, CharSet> PROPERTIES = new ConcurrentHashMap<>();

    private Escapes() {}

    /** The cursor is at the backslash. */
    static CharSet read(Cursor in) {
        int from = in.at();
        in.next();
        int c = in.next();
        return switch (c) {
            case 'd' -> DIGIT;
            case 'w' -> WORD;
            case 's' -> CharSet.SPACE;
            case 'D' -> DIGIT.complement();
            case 'W' -> WORD.complement();
            case 'S' -> CharSet.SPACE.complement();
            case 'n' -> CharSet.of('\n');
            case 't' -> CharSet.of('\t');
            case 'r' -> CharSet.of('\r');
            case 'f' -> CharSet.of('\f');
            case 'v' -> CharSet.of(0x0B);
            case 'x' -> code(in, from, TWO_DIGITS);
            case 'u' -> code(in, from, FOUR_DIGITS);
            case 'p' -> property(in, from);
            case 'P' -> property(in, from).complement();
            case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'k', 'g' ->
                throw in.mistake(from, Problem.BACK_REFERENCE);
            case 'b', 'B', 'A', 'Z', 'z', 'G' -> throw in.mistake(from, Problem.MISPLACED_ANCHOR);
            default -> {
                if (c == Cursor.END || (c < 128 && Character.isLetterOrDigit(c))) {
                    throw in.mistake(from, Problem.UNKNOWN_ESCAPE);
                }
                yield CharSet.of(c);
            }
        };
    }

    private static CharSet code(Cursor in, int from, Pattern digits) {
        int code = in.take(BRACED_CODE)
                .or(() -> in.take(digits))
                .map(Escapes::hexadecimal)
                .filter(Character::isValidCodePoint)
                .orElseThrow(() -> in.mistake(from, Problem.UNKNOWN_ESCAPE));
        if (Character.isBmpCodePoint(code) && Character.isHighSurrogate((char) code)) {
            return CharSet.of(in.take(LOW_SURROGATE)
                    .map(low -> Character.toCodePoint((char) code, (char) hexadecimal(low)))
                    .orElse(code));
        }
        return CharSet.of(code);
    }

    private static int hexadecimal(Matcher digits) {
        return Integer.parseInt(digits.group(1), 16);
    }

    private static CharSet property(Cursor in, int from) {
        String name = in.take(PROPERTY).map(match -> match.group(1)).orElse("");
        IntPredicate test = switch (name) {
            case "L" -> Character::isLetter;
            case "Lu" -> c -> Character.getType(c) == Character.UPPERCASE_LETTER;
            case "Ll" -> c -> Character.getType(c) == Character.LOWERCASE_LETTER;
            case "Nd" -> Character::isDigit;
            case "M" -> Escapes::isMark;
            case "Z" -> Character::isSpaceChar;
            case "Han" -> c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN;
            default -> throw in.mistake(from, Problem.UNKNOWN_ESCAPE);
        };
        return PROPERTIES.computeIfAbsent(name, key -> CharSet.where(test));
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
