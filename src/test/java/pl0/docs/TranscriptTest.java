package pl0.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the manual true: runs each command of a {@code console} block, and compares its output and the files that it
 * writes. {@code mvn test -Dtest=TranscriptTest -Ddocs.rewrite} rewrites both instead.
 */
class TranscriptTest {
    private static final boolean REWRITES = Boolean.getBoolean("docs.rewrite");
    private static final String ADVICE = " is out of date; run mvn test -Dtest=TranscriptTest -Ddocs.rewrite";

    @TempDir
    Path scratch;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void commandsPrintWhatThePageSays(Path page) throws IOException {
        Transcript transcript = new Transcript(scratch);
        check(page, transcript.replay(read(page)));
        for (Map.Entry<Path, Path> file : transcript.written().entrySet()) {
            check(file.getKey(), read(file.getValue()));
        }
    }

    @Test
    void aWrongOutputIsNoticed() throws IOException {
        String page = "text\n```console\n$ echo '1 + 1' | pl0 eval -\n%s\n```\nmore\n";
        assertEquals(page.formatted(2), new Transcript(scratch).replay(page.formatted(3)));
    }

    private static void check(Path file, String truth) throws IOException {
        if (REWRITES) {
            Files.writeString(file, truth);
        }
        assertEquals(truth, read(file), file + ADVICE);
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }
}
