package pl0.compiler.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.compiler.store.OutputFolderTest.program;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.cli.Main;
import pl0.cli.Outcome;
import pl0.compiler.store.Destinations.Content;

class DestinationsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void write(Path file, Content content, Path... inputs) throws IOException {
        new Destinations(List.of(inputs)).write(file, content, "new".getBytes(UTF_8));
    }

    private static void assertSpared(String reason, Path file, Content content, Path... inputs) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message =
                assertThrows(Spared.class, () -> write(file, content, inputs)).getMessage();
        assertTrue(message.contains(reason), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aJarReplacesOnlyAJarAsPl0WroteIt() throws IOException {
        Path report = folder.resolve("report.docx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(report))) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
        }
        assertSpared("not a jar that pl0 wrote", report, Content.JAR);

        byte[] ours = ProgramJar.of(List.of(program("A"), program("p.B")));
        Path jar = Files.write(folder.resolve("a.jar"), ours);
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.writeString(entries.getPath("notes.txt"), "added by hand");
        }
        assertSpared("not a jar that pl0 wrote", jar, Content.JAR);
        assertSpared("not a jar that pl0 wrote", Files.write(jar, Arrays.copyOf(ours, 500)), Content.JAR);

        write(Files.write(jar, ours), Content.JAR);
        assertEquals("new", Files.readString(jar));
    }

    @Test
    void sourcesAndInputsAreSpared() throws IOException {
        assertSpared("PL/0 source", file("other.PL0", "! 1."), Content.TEXT);
        Path input = file("A.class", "! 1.");
        assertSpared("an input", folder.resolve("./A.class"), Content.TEXT, input);
        OutputFolder classes = new OutputFolder(folder, new Destinations(List.of(input)));
        assertThrows(Spared.class, () -> classes.write(program("A")));
        assertEquals("! 1.", Files.readString(input));
    }

    @ParameterizedTest
    @EnumSource
    void aReadOnlyFileIsSparedEvenByRoot(Content content) throws IOException {
        Path file = file("kept", "");
        assertTrue(file.toFile().setReadOnly());
        assertSpared("read-only", file, content);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theModeStays() throws IOException {
        for (String mode : List.of("rw-------", "rwxrwxrwx")) {
            Path file = Files.setPosixFilePermissions(file("a", "old"), PosixFilePermissions.fromString(mode));
            write(file, Content.TEXT);
            assertEquals("new", Files.readString(file));
            assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("A.class"), Path.of("behind"));
        write(link, Content.TEXT);
        assertEquals("new", Files.readString(folder.resolve("behind")));
        new OutputFolder(folder, new Destinations(List.of())).write(program("A"));
        assertArrayEquals(program("A").classes().get("A"), Files.readAllBytes(folder.resolve("behind")));
        assertTrue(Files.isSymbolicLink(link));

        assertSpared("PL/0 source", Files.createSymbolicLink(folder.resolve("b"), file("b.pl0", "! 1.")), Content.TEXT);
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThrows(Spared.class, () -> write(loop, Content.TEXT));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void streamsAreWrittenToAndWhatIsOpenForReadingIsSpared() throws Exception {
        Outcome outcome = Outcome.process(
                Map.of("JAVA", Outcome.JAVA.toString(), "CLASSPATH", System.getProperty("java.class.path")),
                "sh",
                "-c",
                """
                pl0() { "$JAVA" -XX:TieredStopAtLevel=1 %s "$@"; }
                { echo earlier; pl0 eval 1 -o /dev/stdout; echo later; } > "$0/log"
                pl0 eval 2 -o /dev/fd/7 7>> "$0/log"
                pl0 eval 3 -o /dev/fd/7 7< "$0/log"
                pl0 eval 4 -o "$0/log" < "$0/log"
                mkfifo "$0/pipe" && exec 8<> "$0/pipe" && pl0 eval 5 -o "$0/pipe" && timeout 5 head -1 <&8
                """.formatted(Main.class.getName()),
                folder);
        assertEquals("earlier\n1\nlater\n2\n", Files.readString(folder.resolve("log")));
        assertTrue(outcome.err().contains("read-only") && outcome.err().contains("an input"), outcome.err());
        assertEquals("5\n", outcome.out());
        assertThrows(Spared.class, () -> write(folder.resolve("pipe"), Content.JAR));
        assertFalse(Files.isRegularFile(folder.resolve("pipe")));
    }
}
