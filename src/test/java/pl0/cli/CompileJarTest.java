package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static pl0.cli.Outcome.pl0;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --jar}, {@code --package} and {@code --class-name}. */
class CompileJarTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void javaRunsTheFirstProgramAndTheJarHoldsThemAll() throws Exception {
        Path jar = folder.resolve("new/all.jar");
        assertEquals(
                new Outcome(0, "", ""),
                pl0("compile", file("b.pl0", "! 2."), file("a.pl0", "! 1."), "--jar", jar, "--package", "my.lab"));
        assertEquals(new Outcome(0, "2\n", ""), Outcome.process(Map.of(), Outcome.JAVA, "-jar", jar));
        try (JarFile entries = new JarFile(jar.toFile())) {
            assertEquals(
                    LocalDateTime.of(2000, 1, 1, 0, 0),
                    entries.getEntry("my/lab/A.class").getTimeLocal());
        }
        assertFalse(Files.exists(Path.of("my")));
    }

    @Test
    void aJarIsReplacedOnlyByAWholeOne() throws IOException {
        Path jar = folder.resolve("a.jar");
        pl0("compile", file("a.pl0", "! 1."), "--jar", jar);
        byte[] earlier = Files.readAllBytes(jar);
        assertEquals(
                1,
                pl0("compile", file("a.pl0", "! 2."), file("b.pl0", "! x."), "--jar", jar)
                        .exitCode());
        assertArrayEquals(earlier, Files.readAllBytes(jar));
        assertEquals(0, pl0("compile", file("a.pl0", "! 1."), "--jar", jar).exitCode());
        assertArrayEquals(earlier, Files.readAllBytes(jar));
    }

    @Test
    void aSourceIsNeverOverwritten() throws IOException {
        Path a = file("a.pl0", "! 1.");
        pl0("compile", "--jar", a, file("b.pl0", "! 2.")).assertRefused("is not a jar");
        pl0("compile", "--jar", a, a).assertRefused("is not a jar");
        pl0("compile", "--jar", folder, a).assertRefused("it is a directory");
        assertEquals("! 1.", Files.readString(a));
    }

    @Test
    void aClassIsNamedAndStoredInBothPlaces() throws IOException {
        Path jar = folder.resolve("a.jar");
        pl0("compile", file("a.pl0", "! 1."), "--package", "p.q", "--class-name", "Main", "-d", folder, "--jar", jar);
        assertTrue(Files.exists(folder.resolve("p/q/Main.class")) && Files.exists(jar));
        file("b.pl0", "! 2.");
        pl0("compile", folder, "--class-name", "Main").assertRefused("there are 2 programs");
    }

    @ParameterizedTest
    @CsvSource({
        "--package, java, belongs to Java",
        "--package, java.lab, belongs to Java",
        "--package, javax.net, belongs to Java",
        "--package, a..b, cannot name a package",
        "--package, ../up, cannot name a package",
        "--package, my.int, cannot name a package",
        "--class-name, 2nd, cannot name a class",
        "--class-name, '', cannot name a class",
        "--class-name, class, cannot name a class",
        "--class-name, A$Input, cannot name a class",
        "--class-name, a.B, --package"
    })
    void aNameThatJavaCannotUseIsRefused(String flag, String name, String cause) throws IOException {
        pl0("compile", file("a.pl0", "! 1."), flag, name, "-d", folder).assertRefused(cause);
    }
}
