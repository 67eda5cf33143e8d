package pl0.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFolderTest {
    @ParameterizedTest
    @CsvSource({
        "demo/sum.pl0, demo.Sum",
        "hello-world.pl0, HelloWorld",
        "lab-1/my dir/v1.2/a.pl0, lab_1.my_dir.v1_2.A",
        "2024/int/_/a.pl0, _2024.int_.__.A",
        "java/java/a.pl0, java_.java.A",
        "javax/net/a.pl0, javax.net_.A",
        "javax/a.pl0, javax.A",
        "a$b/a.pl0, a_b.A",
        "实验一/求和.pl0, 实验一.求和"
    })
    void foldersArePackages(String name, String className) {
        assertEquals(className, new SourceFile(Path.of(""), name).className());
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', a.pl0 d/B.PL0 d/e/c.pl0",
        "**/*.pl0, '', a.pl0 d/e/c.pl0",
        "*.*, '', a.pl0 n.txt",
        "d/**/?.*, '', d/B.PL0 d/e/c.pl0",
        "'', d/, a.pl0",
        "'', d\\e\\*, a.pl0 d/B.PL0",
        "**, **/a.pl0, d/B.PL0 d/e/c.pl0 n.txt",
        "[a].pl0, '', ''"
    })
    void patternsChooseTheFiles(String include, String exclude, String expected, @TempDir Path root)
            throws IOException, Failure {
        for (String name : List.of("a.pl0", "n.txt", "._a.pl0", ".git/x.pl0", "d/B.PL0", "d/e/c.pl0")) {
            new Project(root).write(name, "");
        }
        List<SourceFile> files = new SourceFolder(root, List.of(include), List.of(exclude)).files();
        assertEquals(expected, files.stream().map(SourceFile::name).collect(Collectors.joining(" ")));
    }
}
