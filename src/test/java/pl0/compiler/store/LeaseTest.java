package pl0.compiler.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.cli.Outcome;

class LeaseTest {
    @TempDir
    Path folder;

    /** Stages a file, says so, and waits to be killed. */
    static final class Writer {
        public static void main(String[] arguments) throws IOException {
            try (StagedFiles files = new StagedFiles()) {
                files.add(Path.of(arguments[0], "a"), new byte[] {1});
                System.out.println();
                System.in.read();
            }
        }
    }

    private Set<String> files() {
        return Set.of(folder.toFile().list());
    }

    @Test
    void anotherProcessKeepsItsFilesUntilItIsKilled() throws Exception {
        Process writer = new ProcessBuilder(
                        Outcome.JAVA.toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString())
                .start();
        try {
            assertTrue(writer.getInputStream().read() >= 0);
            Lease.removeAbandoned(folder);
            assertEquals(2, files().size());
        } finally {
            writer.toHandle().destroyForcibly();
            writer.waitFor();
        }
        assertEquals(2, files().size());
        new OutputFolder(folder, new Destinations(List.of())).write(OutputFolderTest.program("A"));
        assertTrue(files().stream().allMatch(name -> name.endsWith(".class")), files().toString());
    }

    @Test
    void anotherThreadKeepsItsFiles() throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.add(folder.resolve("a"), new byte[] {1});
            Lease.removeAbandoned(folder);
            files.commit();
        }
        assertEquals(Set.of("a"), files());
    }

    @Test
    void aFileWithoutALockGoesOnlyIfItIsOldAndNamedAsOurs() throws IOException {
        for (String name : List.of(".pl0-0123456789abcdef.tmp", ".pl0-notes.tmp", ".pl0-my.lock")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".pl0-fedcba9876543210.tmp"));
        Lease.removeAbandoned(folder);
        assertEquals(Set.of(".pl0-notes.tmp", ".pl0-my.lock", ".pl0-fedcba9876543210.tmp"), files());
    }
}
