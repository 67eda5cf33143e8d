package pl0.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;

/** What the plugin tells the user. */
class ReportTest {
    private Project project;

    @BeforeEach
    void create(@TempDir Path temp) {
        project = new Project(temp);
    }

    private String failure() {
        return assertThrows(Failure.class, project::build).getMessage();
    }

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void theErrorsOfAllFilesComeAtOnce() throws IOException {
        Path typo = project.write("pl0/a.pl0", "var x;\nx := y.");
        Path binary = project.write("pl0/b.pl0", "\0\1\2\3\4");
        Path syntax = project.write("pl0/c.pl0", "write(1 +).");
        assertHas(
                failure(),
                "\n" + typo + ":[2,6] ",
                " [undeclared-name]\n 2 | x := y.\n   |      ^\n",
                binary + ": it is a binary file",
                "\n" + syntax + ":[1,10] ");
    }

    @Test
    void aWarningStaysAndKeepsFailingThoughTheFileIsUnchanged() throws IOException, Failure {
        Path file = project.write("pl0/a.pl0", "var unused; { \\n }\nwrite(1).");
        project.build();
        List<String> warnings = List.copyOf(project.warnings);
        assertHas(warnings.get(0), file + ":[1,5] ");
        assertEquals("0 compiled, 1 unchanged, 0 removed", project.build());
        assertEquals(warnings, project.warnings);

        project.settings = new Settings(Options.DEFAULT.withWarningsAsErrors(true), null, "build");
        assertHas(failure(), warnings.get(0), "failOnWarning");
        assertHas(failure(), warnings.get(0), "failOnWarning");
    }

    @Test
    void twoSourcesMayNotGiveOneClassEvenByCase() throws IOException, Failure {
        Path first = project.write("pl0/ab.pl0", "write(1).");
        project.build();
        Path second = project.write("pl0/a-b.pl0", "write(2).");
        assertHas(failure(), first + ": gives the class Ab, and so does " + second);
    }

    @Test
    void norMayTwoExecutions() throws IOException, Failure {
        Path first = project.write("one/a.pl0", "write(1).");
        project.write("two/a.pl0", "write(2).");
        Claims claims = project.claims();
        project.execute("one", claims);
        assertHas(
                assertThrows(Failure.class, () -> project.execute("two", claims))
                        .getMessage(),
                "and so does " + first);
    }

    @Test
    void norAProgramAndAJavaFile() throws IOException {
        project.write("pl0/demo/sum.pl0", "write(1).");
        Path java = project.write("java/demo/Sum.java", "");
        assertHas(failure(), "gives the class demo.Sum, and so does " + java);
    }

    @Test
    void replacingAnotherToolsClassDrawsAWarning() throws IOException, Failure {
        project.write("pl0/sum.pl0", "write(1).");
        project.write("classes/Sum.class", "Java's");
        project.build();
        assertHas(project.warnings.get(0), "mvn clean");
    }

    @Test
    void aNameThatTheLocaleCouldNotDecodeIsRefused() throws IOException {
        String name = "pl0/\uFFFD.pl0";
        assumeTrue(Charset.forName(System.getProperty("native.encoding"))
                .newEncoder()
                .canEncode(name));
        project.write(name, "write(1).");
        assertHas(failure(), "try a UTF-8 locale");
    }

    @Test
    void aFileInPlaceOfAFolderIsNamed() throws IOException {
        project.write("pl0/a.pl0", "write(1).");
        Path output = project.write("classes", "");
        assertHas(failure(), "not a directory: " + output);
    }

    @Test
    void aWrongParameterNamesTheChoices() {
        Failure failure = assertThrows(Failure.class, () -> Settings.with(Options.DEFAULT, LanguageOption.INT, "8"));
        assertEquals("the parameter int takes 32|64|16, not '8'", failure.getMessage());
        assertHas(assertThrows(Failure.class, () -> Settings.charset("no such")).getMessage(), "'no such'");
    }
}
