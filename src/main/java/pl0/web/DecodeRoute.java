package pl0.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import pl0.compiler.SourceReader;
import pl0.source.Decoding;
import pl0.source.Source;
import pl0.web.call.Call;
import pl0.web.call.Fields;
import pl0.web.call.Refused;
import pl0.web.call.Route;

/** Turns the bytes of a file that the user has opened into text, as the command line would. */
final class DecodeRoute implements Route {
    private record Answer(String text, String encoding, boolean guessed, boolean damaged) {}

    @Override
    public Object answer(Call call) {
        Fields in = call.fields();
        Source source = read(in.text("name", "file"), in.bytes("bytes"), encoding(in.optionalText("encoding")));
        Decoding decoding = source.decoding();
        return new Answer(
                Fields.withinLimit(source.text()), decoding.charset().name(), decoding.guessed(), decoding.damaged());
    }

    private static Source read(String name, byte[] bytes, @Nullable Charset encoding) {
        try {
            return SourceReader.read(name, new ByteArrayInputStream(bytes), encoding);
        } catch (SourceReader.NotASource refused) {
            throw Refused.unsuited(ServerMessage.CANNOT_OPEN.with(name, refused.reason()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static @Nullable Charset encoding(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Refused.unsuited(ServerMessage.UNKNOWN_ENCODING.with(String.valueOf(name)));
        }
    }
}
