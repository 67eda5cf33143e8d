package pl0.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoursesTest {
    @Test
    void aChangedCourseFileRecompilesTheProgramsBelowIt(@TempDir Path root) throws IOException, Failure {
        Project project = new Project(root);
        project.write("pl0/a/one.pl0", "write(1).");
        project.write("pl0/b/two.pl0", "write(2).");
        project.write("pl0/a/pl0.course", "write-end = x");
        project.build();
        project.write("pl0/a/pl0.course", "write-end = y");
        assertEquals("1 compiled, 1 unchanged, 0 removed", project.build());
    }
}
