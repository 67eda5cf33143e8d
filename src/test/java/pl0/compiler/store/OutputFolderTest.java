package pl0.compiler.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.compiler.CompiledProgram;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Source;

class OutputFolderTest {
    @TempDir
    Path folder;

    static CompiledProgram program(String className) {
        return new Pipeline(new Source("a.pl0", "! 1."), Options.DEFAULT)
                .generate(className)
                .orElseThrow();
    }

    private Set<String> files() {
        return Set.of(folder.toFile().list());
    }

    @Test
    void onlyThisProgramsStaleClassesAreRemoved() throws IOException {
        CompiledProgram program = program("A");
        Files.write(folder.resolve("A$Theirs.class"), new byte[] {1, 2, 3});
        Files.write(folder.resolve("A$Copy.class.bak"), program.classes().get("A"));
        new OutputFolder(folder, new Destinations(List.of())).write(program("AB"));
        Set<String> expected = new HashSet<>(files());
        program.classes().keySet().forEach(name -> expected.add(name + ".class"));
        Files.write(folder.resolve("A$Stale.class"), program.classes().get("A"));

        new OutputFolder(folder, new Destinations(List.of())).write(program);

        assertEquals(expected, files());
    }

    @Test
    void aPackageIsAFolder() throws IOException {
        new OutputFolder(folder, new Destinations(List.of())).write(program("demo.Sum"));
        assertTrue(Files.exists(folder.resolve("demo/Sum.class")));
    }

    @Test
    void aFailedWriteLeavesTheEarlierFilesAndNothingElse() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a"), "earlier");
        try (StagedFiles staged = new StagedFiles()) {
            staged.add(earlier, new byte[] {1});
            assertThrows(IOException.class, () -> staged.add(folder.resolve("missing/b"), new byte[] {2}));
        }
        assertEquals(Set.of("a"), files());
        assertEquals("earlier", Files.readString(earlier));
    }
}
