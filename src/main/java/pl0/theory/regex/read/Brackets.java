package pl0.theory.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.Problem;

/** Reads a class such as {@code [^a-z\d]}. As in POSIX, a {@code ]} that comes first and a {@code -} at either end are members. */
final class Brackets {
    private static final Pattern POSIX = Pattern.compile("\\[:(\\w{1,30}):]");
    private static final Pattern DASH = Pattern.compile("-(?![\\]］]|$)");

    private Brackets() {}

    /** The cursor is at the opening bracket. */
    static CharSet read(Cursor in, boolean ignoreCase) {
        int opener = in.at();
        int twin = in.peek() == '[' ? ']' : '］';
        in.nextOperator();
        boolean negated = in.take('^');
        List<CharSet> members = new ArrayList<>();
        while (members.isEmpty() || (in.peek() != ']' && in.peek() != twin)) {
            if (in.peek() == Cursor.END) {
                throw in.unclosed(opener);
            }
            members.add(rangeOrMember(in));
        }
        in.next();
        CharSet set = ignoreCase ? CharSet.union(members).inBothCases() : CharSet.union(members);
        return negated ? set.complement() : set;
    }

    private static CharSet rangeOrMember(Cursor in) {
        int from = in.at();
        CharSet low = member(in);
        if (!isSingle(low) || in.take(DASH).isEmpty()) {
            return low;
        }
        CharSet high = member(in);
        if (!isSingle(high)) {
            return CharSet.union(List.of(low, CharSet.of('-'), high));
        } else if (low.example() > high.example()) {
            throw in.mistake(from, Problem.REVERSED_RANGE);
        }
        return CharSet.range(low.example(), high.example());
    }

    private static boolean isSingle(CharSet set) {
        return set.equals(CharSet.of(set.example()));
    }

    private static CharSet member(Cursor in) {
        int from = in.at();
        Optional<Matcher> posix = in.take(POSIX);
        if (posix.isEmpty()) {
            return in.peek() == '\\' ? Escapes.read(in) : CharSet.of(in.next());
        }
        return posix(posix.get().group(1), in, from);
    }

    /** The class {@code [:name:]}, which the cursor has just passed. */
    static CharSet posix(String name, Cursor in, int from) {
        CharSet lower = CharSet.range('a', 'z');
        CharSet upper = CharSet.range('A', 'Z');
        return switch (name) {
            case "lower" -> lower;
            case "upper" -> upper;
            case "alpha" -> CharSet.union(List.of(lower, upper));
            case "alnum" -> CharSet.union(List.of(lower, upper, Escapes.DIGIT));
            case "digit" -> Escapes.DIGIT;
            case "xdigit" -> CharSet.union(List.of(Escapes.DIGIT, CharSet.range('a', 'f'), CharSet.range('A', 'F')));
            case "space" -> CharSet.SPACE;
            case "blank" -> CharSet.union(List.of(CharSet.of(' '), CharSet.of('\t')));
            case "cntrl" -> CharSet.union(List.of(CharSet.range(0, 0x1F), CharSet.of(0x7F)));
            case "graph" -> CharSet.range('!', '~');
            case "print" -> CharSet.range(' ', '~');
            case "punct" ->
                CharSet.union(List.of(
                        CharSet.range('!', '/'),
                        CharSet.range(':', '@'),
                        CharSet.range('[', '`'),
                        CharSet.range('{', '~')));
            default -> throw in.mistake(from, Problem.UNKNOWN_ESCAPE);
        };
    }
}
