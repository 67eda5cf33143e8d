package pl0.theory.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Phrase;
import pl0.source.Span;
import pl0.theory.regex.Problem;
import pl0.theory.regex.Regex;
import pl0.theory.regex.Wording;

/** Reads what only a rule file has: quoted text, and the names of earlier lines. It warns of likely misreadings. */
final class RuleAtoms {
    private static final Pattern BRACED_NAME = Pattern.compile("[{｛]\\s*+([\\p{L}_][\\p{L}\\p{N}_-]*+)\\s*+[}｝]");
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern NEXT_WORD = Pattern.compile("\\h++([\\p{L}_][\\p{L}\\p{N}_]++)");
    private static final Pattern COMMENT = Pattern.compile("(?<=\\h)(#|//|/\\*)(?=\\h*+\\p{L}{2}|\\h++\\p{L})");
    private static final Pattern SINGLE_QUOTED =
            Pattern.compile("(?<=[\\s|=:>])'(?!\\.[*+?]?')[^'\\[\\\\{\\s]{1,20}'(?=\\s*+([|;]|$))");
    private static final Pattern QUOTED_REGEX = Pattern.compile("[\\]).}][*+]\"$");

    private final Cursor in;
    private final Notation.Scope scope;
    private final IntFunction<Regex> letter;

    RuleAtoms(Cursor in, Notation.Scope scope, IntFunction<Regex> letter) {
        this.in = in;
        this.scope = scope;
        this.letter = letter;
    }

    boolean seesName() {
        return in.sees(BRACED_NAME).isPresent();
    }

    /** Empty if what comes is an atom of any regex. */
    Optional<Regex> read() {
        if (in.peek() == '"') {
            return Optional.of(quoted());
        }
        in.sees(COMMENT)
                .or(() -> in.sees(SINGLE_QUOTED))
                .ifPresent(text -> doubt(text.start(), text.end(), Wording.AS_REGEX));
        return in.take(BRACED_NAME).map(this::definition).or(() -> in.sees(WORD).flatMap(this::bareHelper));
    }

    private Regex quoted() {
        int opener = in.at();
        in.next();
        List<Regex> letters = new ArrayList<>();
        while (!in.take('"')) {
            if (in.peek() == Cursor.END || in.peek() == '\n') {
                throw in.unclosed(opener);
            }
            letters.add(in.peek() == '\\' ? new Regex.Chars(Escapes.read(in)) : letter.apply(in.next()));
        }
        if (QUOTED_REGEX.matcher(in.since(opener)).find()) {
            doubt(opener, in.at(), Wording.AS_TEXT);
        }
        return Regex.sequence(letters);
    }

    private Regex definition(Matcher braced) {
        String name = braced.group(1);
        Regex regex = scope.helpers().getOrDefault(name, scope.rules().get(name));
        if (regex == null) {
            throw in.mistake(new Span(braced.start(1), braced.end(1)), Problem.UNDEFINED_NAME, name);
        }
        return regex;
    }

    /** Textbooks write {@code letter (letter | digit)*}, without braces. A single letter is always itself. */
    private Optional<Regex> bareHelper(Matcher word) {
        String name = word.group();
        if (name.length() == 1) {
            return Optional.empty();
        } else if (scope.helpers().containsKey(name)) {
            in.take(WORD);
            return Optional.of(scope.helpers().get(name));
        } else if (scope.rules().containsKey(name)) {
            doubt(word.start(), word.end(), Wording.AS_LETTERS);
        }
        int end = word.end();
        if (word.usePattern(NEXT_WORD).region(end, word.regionEnd()).lookingAt()
                && !scope.helpers().containsKey(word.group(1))) {
            doubt(in.at(), word.end(), Wording.AS_ONE_WORD);
        }
        return Optional.empty();
    }

    private void doubt(int from, int to, Phrase reading) {
        in.warn(new Span(from, to), Problem.DOUBTFUL_RULE, reading);
    }
}
