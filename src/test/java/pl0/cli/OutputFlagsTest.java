package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.cli.common.Console;
import pl0.cli.common.Environment;
import pl0.cli.common.InputFile;
import pl0.cli.common.OutputFlags;
import pl0.cli.common.Refusal;
import pl0.render.Format;
import pl0.render.model.Listing;

class OutputFlagsTest {
    @TempDir
    Path directory;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final OutputFlags flags = new OutputFlags();

    @Test
    void theExtensionPicksTheFormatUnlessAFlagDoes() throws Exception {
        assertEquals("\uFEFFtext\r\n总和\r\n", saved("table 1.CSV"));
        assertEquals("总和\n", saved("a.pcode"));
        flags.format = Format.TEXT;
        assertEquals("总和\n", saved("a.svg"));
        assertEquals(0, out.size());
    }

    @Test
    void standardOutputHasNoByteOrderMark() throws Refusal {
        flags.format = Format.CSV;
        show();
        assertEquals("text\r\n总和\r\n", out.toString(UTF_8));
    }

    @Test
    void aRefusalLeavesTheFileAlone() throws Exception {
        Path input = Files.writeString(directory.resolve("a.pl0"), "earlier");
        Path picture = Files.writeString(directory.resolve("a.dot"), "earlier");
        assertRefused("./a.pl0", "it is an input", InputFile.one(input.toString()));
        assertRefused("a.dot", "use --format text|");
        assertRefused("a.png", "use .svg");
        assertRefused(".", "it is a directory");
        assertRefused("missing/a.txt", "no such file or directory");
        assertEquals("earlierearlier", Files.readString(input) + Files.readString(picture));
    }

    private void assertRefused(String name, String words, InputFile... inputs) {
        flags.file = directory.resolve(name).toString();
        String message = assertThrows(Refusal.class, () -> show(inputs)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private String saved(String name) throws Exception {
        flags.file = directory.resolve(name).toString();
        show();
        return Files.readString(directory.resolve(name));
    }

    private void show(InputFile... inputs) throws Refusal {
        Environment environment = new Environment(InputStream.nullInputStream(), out, out, Map.of(), false);
        flags.show(Listing.of(List.of("总和")), new Console(environment, List.of()), inputs);
    }
}
