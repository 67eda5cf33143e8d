package pl0.theory.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.theory.regex.CharSet;
import pl0.theory.regex.FlexProblem;
import pl0.theory.regex.Problem;

/** Reads the characters and classes of a Flex pattern. Escapes are those of C, so {@code \d} is the letter d. */
final class FlexClasses {
    private static final Pattern OCTAL = Pattern.compile("[0-7]{1,3}");
    private static final Pattern HEXADECIMAL = Pattern.compile("x(\\p{XDigit}{1,2})");
    private static final Pattern POSIX = Pattern.compile("\\[:(\\^)?([A-Za-z]{1,30}):]");
    private static final Pattern DASH = Pattern.compile("-(?=[^\\]\\n])");
    private static final Pattern OPERATOR = Pattern.compile("\\{([-+])}(?=\\[)");
    private static final int LAST_ASCII = 127;

    private FlexClasses() {}

    /** One character, which may be an escape. */
    static int character(Cursor in) {
        int from = in.at();
        if (!in.take('\\')) {
            return in.next();
        }
        Optional<Integer> code = in.take(OCTAL)
                .map(digits -> Integer.parseInt(digits.group(), 8))
                .or(() -> in.take(HEXADECIMAL).map(digits -> Integer.parseInt(digits.group(1), 16)));
        if (code.isPresent()) {
            if (code.get() > LAST_ASCII) {
                in.warn(from, FlexProblem.LEFT_OUT, FlexProblem.BYTES);
            }
            return code.get();
        } else if (in.peek() == Cursor.END || in.peek() == '\n') {
            throw in.mistake(from, Problem.UNKNOWN_ESCAPE);
        }
        int c = in.next();
        if ("dwsDWS".indexOf(c) >= 0) {
            in.warn(from, FlexProblem.NO_SHORTHAND);
        }
        int control = "abfnrtv".indexOf(c);
        return control < 0 ? c : "\007\b\f\n\r\t\013".charAt(control);
    }

    /** A class, with any <code>{-}</code> and <code>{+}</code> after it. The cursor is at the opening bracket. */
    static CharSet read(Cursor in, boolean ignoreCase) {
        CharSet set = brackets(in, ignoreCase);
        for (Optional<Matcher> sign = in.take(OPERATOR); sign.isPresent(); sign = in.take(OPERATOR)) {
            CharSet other = brackets(in, ignoreCase);
            set = sign.get().group(1).equals("+")
                    ? CharSet.union(List.of(set, other))
                    : CharSet.union(List.of(set.complement(), other)).complement();
        }
        return set;
    }

    private static CharSet brackets(Cursor in, boolean ignoreCase) {
        int opener = in.at();
        in.next();
        boolean negated = in.take('^');
        List<CharSet> members = new ArrayList<>();
        while (members.isEmpty() || !in.take(']')) {
            if (in.peek() == Cursor.END || in.peek() == '\n') {
                throw in.unclosed(opener);
            }
            members.add(member(in));
        }
        CharSet set = ignoreCase ? CharSet.union(members).inBothCases() : CharSet.union(members);
        return negated ? set.complement() : set;
    }

    private static CharSet member(Cursor in) {
        int from = in.at();
        Matcher posix = in.take(POSIX).orElse(null);
        if (posix != null) {
            CharSet set = Brackets.posix(posix.group(2), in, from);
            return posix.group(1) == null ? set : set.complement();
        }
        int low = character(in);
        int high = in.take(DASH).isPresent() ? character(in) : low;
        if (low > high) {
            throw in.mistake(from, Problem.REVERSED_RANGE);
        }
        return CharSet.range(low, high);
    }
}
