package pl0.course;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a course says about input and output.
 *
 * @param characters whether an integer is read and written as the character with that code
 * @param item what is printed for each item, with the field {@code value}. Null for pl0's spaces between numbers
 * @param end what is printed wherever pl0 would end a line
 */
public record OutputKeys(boolean characters, @Nullable Template item, String end) {
    static OutputKeys read(Map<Key, Assignment> keys) {
        Assignment line = keys.get(Key.WRITE_ITEM);
        Template item = null;
        if (line != null) {
            item = Template.read(line, List.of("value"));
            if (item.fields().isEmpty()) {
                throw line.mistake(CourseMessage.MISSING_FIELD, "", Key.WRITE_ITEM.word(), "{value}");
            }
        }
        Assignment end = keys.get(Key.WRITE_END);
        return new OutputKeys(Course.choice(keys, Key.IO).equals("characters"), item, end == null ? "\n" : end.value());
    }
}
