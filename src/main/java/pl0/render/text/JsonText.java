package pl0.render.text;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import pl0.render.model.Lines;

/** Writes a JSON value of any depth. Gson's own walk recurses, and would indent a deep tree in quadratic space. */
final class JsonText {
    /** Deeper values stay on their line, which gives one line to each row, node or edge. */
    private static final int INDENTED_LEVELS = 2;

    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    /** An array or object that has been begun, and what is left of its elements or entries. */
    private record Open(boolean array, Iterator<?> rest) {}

    private final StringWriter text = new StringWriter();
    private final JsonWriter writer = new JsonWriter(text);
    private final Deque<Open> open = new ArrayDeque<>();

    private JsonText() {}

    static String of(JsonElement root) {
        JsonText json = new JsonText();
        try {
            json.begin(root);
            while (!json.open.isEmpty()) {
                json.advance(json.open.getFirst());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return withoutInvisibles(json.text + "\n");
    }

    private void advance(Open innermost) throws IOException {
        writer.setFormattingStyle(open.size() > INDENTED_LEVELS ? ONE_LINE : FormattingStyle.PRETTY);
        if (innermost.rest().hasNext()) {
            Object next = innermost.rest().next();
            if (next instanceof Map.Entry<?, ?> member) {
                writer.name((String) member.getKey());
                next = member.getValue();
            }
            begin((JsonElement) next);
        } else if (open.pop().array()) {
            writer.endArray();
        } else {
            writer.endObject();
        }
    }

    private void begin(JsonElement value) throws IOException {
        if (value instanceof JsonArray array) {
            writer.beginArray();
            open.push(new Open(true, array.iterator()));
        } else if (value instanceof JsonObject object) {
            writer.beginObject();
            open.push(new Open(false, object.entrySet().iterator()));
        } else if (value instanceof JsonPrimitive primitive && primitive.isString()) {
            writer.value(primitive.getAsString());
        } else {
            writer.jsonValue(value.toString());
        }
    }

    /** JSON allows some control characters in a string, but a terminal would obey them. */
    private static String withoutInvisibles(String json) {
        StringBuilder escaped = new StringBuilder(json.length());
        json.codePoints().forEach(c -> {
            if (Lines.isVisible(c)) {
                escaped.appendCodePoint(c);
            } else if (Character.getType(c) == Character.SURROGATE) {
                escaped.append('\uFFFD'); // Strict parsers refuse half a character, even when it is escaped.
            } else {
                for (char unit : Character.toChars(c)) {
                    escaped.append(String.format("\\u%04x", (int) unit));
                }
            }
        });
        return escaped.toString();
    }
}
