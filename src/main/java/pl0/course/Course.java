package pl0.course;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.dialect.Dialect;
import pl0.dialect.Feature;
import pl0.source.Source;

/** One course's conventions: a course file with all its keys read. It is immutable. */
public final class Course {
    /** pl0's own conventions. */
    public static final Course NONE = new Course("none", Map.of());

    private final String name;
    private final Map<Key, Assignment> keys;
    private final OutputKeys output;
    private final TokenKeys tokens;
    private final PcodeKeys pcode;

    private Course(String name, Map<Key, Assignment> keys) {
        this.name = name;
        this.keys = keys;
        for (Assignment line : keys.values()) {
            if (!line.key().choices().isEmpty()) {
                var unused = line.choice();
            }
        }
        this.output = OutputKeys.read(keys);
        this.tokens = TokenKeys.read(keys);
        this.pcode = PcodeKeys.read(keys);
    }

    /**
     * Reads a course file.
     *
     * @throws BadCourse at its first mistake
     */
    public static Course read(Source file) {
        return new Course(file.name(), CourseFile.read(file));
    }

    /** The value of a key that has choices. */
    static String choice(Map<Key, Assignment> keys, Key key) {
        Assignment line = keys.get(key);
        return line == null ? key.choices().get(0) : line.choice();
    }

    /** The name of a bundled course, or the path of a file. */
    public String name() {
        return name;
    }

    public boolean isNone() {
        return this == NONE;
    }

    /** The value that the course gives to an option such as {@code int}, or null if it gives none. */
    public @Nullable String option(String word) {
        for (Assignment line : keys.values()) {
            if (line.key().word().equals(word)) {
                return line.choice();
            }
        }
        return null;
    }

    /** A level of the language, with this course's tokens and its rules for them. */
    public Dialect adapt(Dialect level) {
        Set<Feature> features = new HashSet<>(level.features());
        if (choice(keys, Key.ESCAPES).equals("on")) {
            features.add(Feature.ESCAPES);
        }
        if (choice(keys, Key.FINAL_PERIOD).equals("optional")) {
            features.add(Feature.OPTIONAL_PERIOD);
        }
        if (choice(keys, Key.HASH).equals("comment")) {
            features.add(Feature.HASH_COMMENTS);
        }
        if (tokens.list() == null) {
            return new Dialect(features, level.reservedWords(), level.limits());
        }
        features.remove(Feature.SOFT_KEYWORDS);
        return new Dialect(features, tokens.keywords(), level.limits(), tokens.meanings());
    }

    public OutputKeys output() {
        return output;
    }

    public TokenKeys tokens() {
        return tokens;
    }

    public PcodeKeys pcode() {
        return pcode;
    }

    /** All the keys on one line. Courses with the same text here compile alike, whatever their names and comments. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Assignment line : keys.values()) {
            text.append(line.key().word())
                    .append('=')
                    .append(line.source().text(line.span()))
                    .append(';');
        }
        return text.toString();
    }
}
