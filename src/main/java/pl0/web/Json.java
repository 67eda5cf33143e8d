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
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import pl0.web.call.Fields;
import pl0.web.call.Refused;

/** Reads the JSON of a request, and writes that of an answer. */
final class Json {
    private static final int LARGEST_MEGABYTES = 16;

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

    static String write(Object answer) {
        CappedText text = new CappedText();
        GSON.toJson(answer, answer.getClass(), new PageWriter(text));
        return text.written.toString();
    }

    /** JavaScript would round a 64-bit integer, so one that is too large for it is written as a string. */
    private static final class PageWriter extends JsonWriter {
        private static final double FIRST_UNSAFE = 0x1p53;

        /** The one key that is left out when it is null, as it is for each integer in a machine's snapshot. */
        private static final String OPTIONAL_KEY = "byType";

        PageWriter(Writer out) {
            super(out);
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

    /** Gives up as soon as an answer has grown past what a page can show. */
    private static final class CappedText extends Writer {
        private final StringBuilder written = new StringBuilder();

        @Override
        public void write(char[] characters, int offset, int length) {
            write(new String(characters, offset, length), 0, length);
        }

        @Override
        public void write(String text, int offset, int length) {
            if (written.length() + length > LARGEST_MEGABYTES << 20) {
                throw Refused.tooLarge(ServerMessage.LARGE_ANSWER.with(LARGEST_MEGABYTES));
            }
            written.append(text, offset, offset + length);
        }

        @Override
        public void write(int character) {
            written.append((char) character);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
