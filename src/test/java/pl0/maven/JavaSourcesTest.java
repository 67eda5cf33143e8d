package pl0.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourcesTest {
    @TempDir
    Path root;

    @Test
    void aModuleTakesNoProgramWithoutAPackageEvenIfItWasBuiltBefore() throws IOException, Failure {
        Project project = new Project(root);
        project.write("pl0/top.pl0", "! 1.");
        project.write("pl0/demo/sum.pl0", "! 2.");
        project.write("other-java/module-info.java", "module other {}");
        assertEquals("2 compiled, 0 unchanged, 0 removed", project.build());

        project.write("java/module-info.java", "module demo {}");
        String message = assertThrows(Failure.class, project::build).getMessage();
        assertTrue(message.contains("top.pl0: gives the class Top, which has no package"), message);
        assertFalse(project.classes().keySet().stream().anyMatch(name -> name.startsWith("Top")));
        assertTrue(project.classes().containsKey("demo/Sum.class"));
    }

    @Test
    void aProgramNeitherReplacesNorHidesAJavaClass() throws IOException {
        Project project = new Project(root);
        project.write("pl0/sum-test.pl0", "! 1.");
        project.write("java/SumTest.java", "class SumTest {}");
        Path compiled = project.write("classes/SumTest.class", "Java's");
        project.write("pl0/app.pl0", "! 1.");
        project.write("other-java/App.java", "class App {}");
        String message = assertThrows(Failure.class, project::build).getMessage();
        assertTrue(message.contains("SumTest.java") && message.contains("App.java"), message);
        assertEquals("Java's", Files.readString(compiled));
    }
}
