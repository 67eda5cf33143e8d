package pl0.opt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.ir.QuadPrinter;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.opt.analysis.SideEffects;
import pl0.source.Language;
import pl0.source.Text;
import pl0.types.Arithmetic;

/**
 * Each file in a pass's folder has a program, then its quadruples before and after that pass. In the program, {@code
 * // first: PASS...} names passes that prepare it, and {@code // overflow wraps} sets the arithmetic. {@code
 * -Dgolden.update} writes the quadruples into the files.
 */
class PassTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "passes");
    private static final String FIRST = "// first: ";
    private static final String BEFORE = "--- before\n";
    private static final String AFTER = "--- after\n";
    private static final String UNCHANGED = "--- unchanged\n";

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Pass pass(String name) {
        return Pass.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static Pass passOf(Path file) {
        return pass(FOLDER.relativize(file).getName(0).toString());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aPassDoesWhatItsFileShows(Path file) throws IOException {
        String source = Files.readString(file).split(BEFORE, -1)[0];
        QuadProgram program = prepared(source);
        QuadPrinter printer = new QuadPrinter(program.arithmetic());
        String before = printer.print(program);
        String after = printer.print(passOf(file).apply(program, new SideEffects(program)));
        String actual = source + BEFORE + before + (after.equals(before) ? UNCHANGED : AFTER + after);
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(file, actual);
        }
        assertEquals(Files.readString(file), actual, file.toString());
    }

    private static QuadProgram prepared(String source) {
        QuadProgram program = Quads.of(source, new Arithmetic(false, source.contains("// overflow wraps")));
        for (String line : source.lines().filter(text -> text.startsWith(FIRST)).toList()) {
            for (String name : line.substring(FIRST.length()).split(" ", -1)) {
                program = pass(name).apply(program, new SideEffects(program));
            }
        }
        return program;
    }

    @ParameterizedTest
    @EnumSource(Pass.class)
    void someFileShowsThePassAtWork(Pass pass) throws IOException {
        boolean shown = false;
        for (Path file : files()) {
            shown |= passOf(file) == pass && Files.readString(file).contains(AFTER);
        }
        assertTrue(shown, "no file in " + FOLDER + " that " + pass + " changes");
    }

    @ParameterizedTest
    @EnumSource(Pass.class)
    void everyPassRunsAndIsExplainedInChinese(Pass pass) {
        assertTrue(Pass.ORDER.contains(pass));
        for (Text text : List.of(pass.title(), pass.description())) {
            assertTrue(text.in(Language.ZH).matches(".*\\p{IsHan}.*"), text.toString());
        }
    }
}
