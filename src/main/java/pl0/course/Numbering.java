package pl0.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list of a course file, such as {@code 0 return 8 eql neq:ne}. Either all of its entries have numbers, or none. */
public record Numbering(List<Entry> entries) {
    /** The number of an entry in a list without numbers. */
    public static final int NO_NUMBER = -1;

    private static final int LARGEST_NUMBER = 999_999;

    /**
     * One entry.
     *
     * @param meaning pl0's word for it, in lower case
     * @param name the course's own word for it, as written, if it has one
     */
    public record Entry(
            int number, String meaning, @Nullable String name) {
        public String nameOrMeaning() {
            return name != null ? name : meaning;
        }
    }

    public Numbering {
        entries = List.copyOf(entries);
    }

    /** Reads a value, whatever its meanings are. */
    static Numbering read(Assignment line) {
        List<Entry> entries = new ArrayList<>();
        Map<Integer, String> taken = new HashMap<>();
        int next = NO_NUMBER;
        String unusedNumber = null;
        for (String word : words(line)) {
            if (word.matches("-?[0-9]+")) {
                if (unusedNumber != null) {
                    break;
                }
                if (next == NO_NUMBER && !entries.isEmpty()) {
                    String first = entries.get(0).meaning();
                    throw line.mistake(CourseMessage.UNNUMBERED_ENTRY, first, first);
                }
                next = line.number(word, 0, LARGEST_NUMBER);
                unusedNumber = word;
                continue;
            }
            Entry entry = entry(word, next, line);
            String other = next == NO_NUMBER ? null : taken.put(next++, entry.meaning());
            if (other != null) {
                throw line.mistake(CourseMessage.REPEATED_NUMBER, word, other, entry.meaning(), entry.number());
            }
            entries.add(entry);
            unusedNumber = null;
        }
        if (unusedNumber != null) {
            throw line.mistake(CourseMessage.UNUSED_NUMBER, unusedNumber, unusedNumber);
        }
        return new Numbering(entries);
    }

    /** Reads a value whose entries must have these meanings. */
    static Numbering read(Assignment line, List<String> meanings) {
        Numbering list = read(line);
        for (Entry entry : list.entries) {
            if (!meanings.contains(entry.meaning())) {
                throw line.unknown(CourseMessage.UNKNOWN_ENTRY, entry.meaning(), meanings);
            }
        }
        return list;
    }

    private static List<String> words(Assignment line) {
        List<String> words = new ArrayList<>();
        String value = line.value();
        int start = 0;
        for (int at = 0; at <= value.length(); at++) {
            if (at == value.length() || CourseFile.isSpace(value.charAt(at))) {
                if (at > start) {
                    words.add(value.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private static Entry entry(String word, int number, Assignment line) {
        int colon = word.indexOf(':');
        String meaning = colon < 0 ? word : word.substring(0, colon);
        if (!meaning.matches("[\\p{L}_][\\p{L}_0-9]*") || colon == word.length() - 1) {
            throw line.mistake(CourseMessage.BAD_ENTRY, word, word);
        }
        return new Entry(number, meaning.toLowerCase(Locale.ROOT), colon < 0 ? null : word.substring(colon + 1));
    }

    public boolean hasNumbers() {
        return !entries.isEmpty() && entries.get(0).number() != NO_NUMBER;
    }

    /** The first entry with a meaning. */
    public @Nullable Entry find(String meaning) {
        for (Entry entry : entries) {
            if (entry.meaning().equals(meaning)) {
                return entry;
            }
        }
        return null;
    }

    /** The entry with a number. */
    public @Nullable Entry numbered(long number) {
        for (Entry entry : entries) {
            if (entry.number() == number && number != NO_NUMBER) {
                return entry;
            }
        }
        return null;
    }
}
