package pl0.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A text with fields to fill, such as <code>{address:5} {OP}</code>.
 *
 * @param texts what stands before each field, and after the last
 */
public record Template(List<String> texts, List<Field> fields) {
    private static final int WIDEST = 1000;

    /**
     * One field.
     *
     * @param name in lower case
     * @param width the least number of characters. The padding stands on the left, or on the right if it is negative
     */
    public record Field(String name, boolean capitals, int width) {
        String show(String value) {
            String text = capitals ? value.toUpperCase(Locale.ROOT) : value;
            String padding = " ".repeat(Math.max(0, Math.abs(width) - text.codePointCount(0, text.length())));
            return width < 0 ? text.concat(padding) : padding.concat(text);
        }
    }

    public Template {
        texts = List.copyOf(texts);
        fields = List.copyOf(fields);
    }

    /** Reads a value that may have the fields with these names. */
    static Template read(Assignment line, List<String> names) {
        String value = line.value();
        List<String> texts = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            if (value.charAt(at) != '{' || value.startsWith("{{", at)) {
                text.append(value.charAt(at));
                at += value.charAt(at) == '{' ? 2 : 1;
                continue;
            }
            int end = value.indexOf('}', at);
            if (end < 0) {
                throw line.mistake(CourseMessage.UNCLOSED_FIELD, value.substring(at));
            }
            texts.add(text.toString());
            text.setLength(0);
            fields.add(field(value.substring(at + 1, end), line, names));
            at = end + 1;
        }
        texts.add(text.toString());
        return new Template(texts, fields);
    }

    private static Field field(String written, Assignment line, List<String> names) {
        int colon = written.indexOf(':');
        String word = colon < 0 ? written : written.substring(0, colon);
        String name = word.toLowerCase(Locale.ROOT);
        boolean capitals = word.equals(name.toUpperCase(Locale.ROOT));
        if (!names.contains(name) || !(capitals || word.equals(name))) {
            throw line.unknown(CourseMessage.UNKNOWN_FIELD, word, names);
        }
        return new Field(name, capitals, colon < 0 ? 0 : line.number(written.substring(colon + 1), -WIDEST, WIDEST));
    }

    public boolean uses(String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The text with each field replaced by the value under its name. */
    public String fill(Map<String, ?> values) {
        StringBuilder filled = new StringBuilder(texts.get(0));
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            filled.append(
                    field.show(Objects.requireNonNull(values.get(field.name())).toString()));
            filled.append(texts.get(i + 1));
        }
        return filled.toString();
    }
}
