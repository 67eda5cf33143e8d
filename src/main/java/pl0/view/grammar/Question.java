package pl0.view.grammar;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.theory.grammar.Sets;
import pl0.theory.grammar.read.rules.Lookalikes;

/**
 * What {@code --why} asks: whether a terminal is in FIRST or FOLLOW of a nonterminal, or whether that is nullable.
 *
 * @param terminal as the user spelled it; it need not be one of the grammar's
 */
public record Question(Sets.Kind kind, String nonterminal, String terminal) {
    private static final Pattern SET = Pattern.compile("(?i)\\s*+(first|follow|nullable)\\s*+\\((.+)\\)\\s*+");

    /** Empty unless {@code set} is like {@code FOLLOW(A)}, with a terminal, or like {@code nullable(A)}. */
    public static Optional<Question> parse(String set, String terminal) {
        Matcher matcher = SET.matcher(Lookalikes.plain(set));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Sets.Kind kind = Sets.Kind.valueOf(matcher.group(1).toUpperCase(Locale.ROOT));
        String name = matcher.group(2).strip().replaceFirst("^<(.+)>", "$1");
        return Optional.of(new Question(kind, name, Lookalikes.plain(terminal)))
                .filter(question -> kind == Sets.Kind.NULLABLE || !terminal.isEmpty());
    }
}
