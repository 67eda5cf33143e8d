package pl0.course;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.source.Diagnostic;

/**
 * What a course says about its tokens.
 *
 * @param list all the tokens that there are, or null if they are pl0's
 * @param lines the templates for {@code show tokens}: under a kind of token, or under "" for all others
 */
public record TokenKeys(@Nullable Numbering list, Map<String, Template> lines, String separator) {
    /** The entries of a list that are no keywords. */
    private static final String KINDS_AND_SIGNS = "ident number string eof plus minus times slash percent becomes"
            + " plusbecomes minusbecomes timesbecomes slashbecomes eql neq lss leq gtr geq question exclamation"
            + " lbracket rbracket lparen rparen comma semicolon colon period dots";

    /** A shorter word may well be a keyword that only looks like a sign's name, as {@code let} does. */
    private static final int SHORTEST_MISSPELLING = 5;

    public TokenKeys {
        lines = Map.copyOf(lines);
    }

    static TokenKeys read(Map<Key, Assignment> keys) {
        Assignment tokens = keys.get(Key.TOKENS);
        Numbering list = tokens == null || tokens.value().isBlank() ? null : list(tokens);
        Map<String, Template> lines = new HashMap<>();
        for (Assignment line : keys.values()) {
            String word = line.key().word();
            if (!word.startsWith(Key.TOKEN_LINE.word())) {
                continue;
            }
            Template template = Template.read(line, List.of("number", "name", "text", "line", "column"));
            if (template.uses("number") && (list == null || !list.hasNumbers())) {
                throw line.mistake(CourseMessage.FIELD_NEEDS_NUMBERS, "number", "number", Key.TOKENS.word());
            }
            if (!keys.containsKey(Key.TOKEN_LINE)) {
                throw line.mistake(CourseMessage.NEEDS_KEY, "", word, Key.TOKEN_LINE.word());
            }
            lines.put(line.key() == Key.TOKEN_LINE ? "" : word.substring(word.indexOf('.') + 1), template);
        }
        Assignment separator = keys.get(Key.TOKEN_SEPARATOR);
        return new TokenKeys(list, lines, separator == null ? "\n" : separator.value());
    }

    /** Any word may be a keyword, so a misspelt sign shows only in that the sign itself is not listed. */
    private static Numbering list(Assignment line) {
        Numbering list = Numbering.read(line);
        List<String> signs = List.of(KINDS_AND_SIGNS.split(" "));
        Set<String> seen = new HashSet<>();
        for (Numbering.Entry entry : list.entries()) {
            String word = entry.meaning();
            if (!seen.add(word)) {
                throw line.mistake(CourseMessage.REPEATED_ENTRY, word, word);
            }
            if (word.length() < SHORTEST_MISSPELLING || signs.contains(word)) {
                continue;
            }
            String stem = word.endsWith("sym") ? word.substring(0, word.length() - "sym".length()) : null;
            String meant = stem != null ? stem : CourseMessage.nearest(word, signs);
            if (meant != null && list.find(meant) == null && (stem != null || word.charAt(0) == meant.charAt(0))) {
                throw new BadCourse(Diagnostic.of(
                                line.source(), CourseMessage.UNKNOWN_ENTRY, line.place(word), Key.TOKENS.word(), word)
                        .withHelp(CourseMessage.DID_YOU_MEAN.with(meant)));
            }
        }
        return list;
    }

    /** The words of the list that are keywords. */
    public Set<String> keywords() {
        Set<String> words = meanings();
        words.removeAll(List.of(KINDS_AND_SIGNS.split(" ")));
        return words;
    }

    Set<String> meanings() {
        Set<String> meanings = new HashSet<>();
        for (Numbering.Entry entry : list == null ? List.<Numbering.Entry>of() : list.entries()) {
            meanings.add(entry.meaning());
        }
        return meanings;
    }

    /** The template for a token with this meaning, or null if the course has no way to print tokens. */
    public @Nullable Template line(String meaning) {
        return lines.getOrDefault(meaning, lines.get(""));
    }
}
