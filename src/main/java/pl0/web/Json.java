package pl0.web;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import pl0.web.call.Fields;
import pl0.web.call.Refused;

/** Reads the JSON of a request, and writes that of an answer. */
final class Json {
    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeHierarchyAdapter(Enum.class, (JsonSerializer<Enum<?>>)
                    (constant, type, context) -> new JsonPrimitive(Fields.word(constant)))
            .create();

    private Json() {}

    static JsonObject read(byte[] body) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            if (GSON.fromJson(text, JsonElement.class) instanceof JsonObject object) {
                return object;
            }
            throw malformed();
        } catch (CharacterCodingException | JsonParseException unreadable) {
            throw malformed();
        }
    }

    private static Refused malformed() {
        return new Refused(Refused.Kind.BAD_REQUEST, ServerMessage.MALFORMED);
    }

    static byte[] write(Object answer) {
        JsonBytes bytes = new JsonBytes();
        GSON.toJson(answer, answer.getClass(), new ValueWriter(bytes));
        return bytes.toByteArray();
    }

    private static final class ValueWriter extends JsonWriter {
        /** JavaScript would round a 64-bit integer, so one that is too large for it is written as a string. */
        private static final double FIRST_UNSAFE = 0x1p53;

        /** The one key that is left out when it is null, as it is for each integer in a machine's snapshot. */
        private static final String OPTIONAL_KEY = "byType";

        private final JsonBytes bytes;

        ValueWriter(JsonBytes bytes) {
            super(bytes);
            this.bytes = bytes;
        }

        @Override
        public JsonWriter value(@Nullable String text) throws IOException {
            if (text == null) {
                return nullValue();
            }
            jsonValue(""); // Writes the name or the comma that goes before a value.
            bytes.writeQuoted(text);
            return this;
        }

        @Override
        public JsonWriter name(String name) throws IOException {
            setSerializeNulls(!name.equals(OPTIONAL_KEY));
            return super.name(name);
        }

        @Override
        public JsonWriter value(long number) throws IOException {
            return Math.abs((double) number) < FIRST_UNSAFE ? super.value(number) : value(Long.toString(number));
        }

        @Override
        public JsonWriter value(@Nullable Number number) throws IOException {
            return number == null || Math.abs(number.doubleValue()) < FIRST_UNSAFE
                    ? super.value(number)
                    : value(number.toString());
        }
    }
}
