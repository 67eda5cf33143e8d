package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import pl0.dialect.Standard;
import pl0.language.TestProgram;
import pl0.source.Decoder;
import pl0.source.Diagnostic;
import pl0.source.Language;
import pl0.source.Source;
import pl0.syntax.context.Disambiguation;
import pl0.syntax.lexer.Keywords;
import pl0.syntax.lexer.TokenKind;
import pl0.syntax.recovery.Repair;

class RecoveryTest {
    @Test
    void oneChangedTokenGivesOneErrorNearby() throws IOException {
        Mutants.Score score = Mutants.measure(7, 300, List.of(TestProgram.LANGUAGE_TESTS, TestProgram.SAMPLES));
        assertTrue(score.rejected() > 200, "too few mutants were rejected: " + score.rejected());
        assertTrue(score.share() >= 0.9, String.join("\n", score.misses()));
    }

    /** The table holds a program, where {@code \n} is a line end, and the line and code of each of its errors. */
    @ParameterizedTest
    @CsvFileSource(resources = "learners.txt", delimiterString = "==>", quoteCharacter = '`')
    void eachMistakeOfALearnerGetsOneError(String program, String expected) {
        List<String> errors = Mutants.errors(program.translateEscapes()).stream()
                .map(error -> Mutants.line(error) + ":" + error.code().id())
                .toList();
        assertEquals(expected, String.join(" ", errors));
    }

    /** Recovery has a parser of its own, which must agree with the real one. */
    @Test
    void theRecognizerReadsEveryValidProgram() throws IOException {
        Keywords keywords = new Keywords(Standard.EXTENDED.dialect());
        for (TestProgram program : TestProgram.under(TestProgram.LANGUAGE_TESTS)) {
            if (program.isValid()) {
                Source source = Decoder.decode("test.pl0", Files.readAllBytes(program.file()), null);
                assertTrue(
                        new Repair(Disambiguation.of(Mutants.code(source), source, keywords), source, keywords)
                                .parseOn(),
                        program.file().toString());
            }
        }
    }

    @Test
    void manyChangesGiveReadableErrors() throws IOException {
        Random random = new Random(4);
        for (Source program : Mutants.validPrograms(List.of(TestProgram.SAMPLES))) {
            String text = ") " + Mutants.battered(program, 5, random);
            assertFalse(readable(Mutants.errors(text)).isEmpty(), text);
        }
    }

    @Test
    void manyMissingEndsAreOneMistake() {
        assertEquals(
                List.of(501),
                Mutants.errors("begin\n".repeat(500) + ".").stream()
                        .map(Mutants::line)
                        .toList());
    }

    @Test
    void randomBytesGetErrors() {
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            StringBuilder text = new StringBuilder("@");
            random.ints(200, 0, 256).forEach(text::appendCodePoint);
            assertFalse(readable(Mutants.errors(text.toString())).isEmpty(), text.toString());
        }
    }

    @Test
    void tokenSoupGetsErrors() {
        Random random = new Random(3);
        List<String> extras =
                List.of("x", "y", "1", "'s'", "2.5", "^", "int", "case", "record", "elsif", "{ a; }", "begn");
        TokenKind[] kinds = TokenKind.values();
        for (int i = 0; i < 150; i++) {
            StringBuilder text = new StringBuilder(") ");
            for (int length = random.nextInt(30); length > 0; length--) {
                String spelling = kinds[random.nextInt(kinds.length)].spelling();
                text.append(spelling.isEmpty() ? extras.get(random.nextInt(extras.size())) : spelling);
                text.append(List.of("\n", "\n  ", "", " ", " ").get(random.nextInt(5)));
            }
            assertFalse(readable(Mutants.errors(text.toString())).isEmpty(), text.toString());
        }
    }

    private static List<Diagnostic> readable(List<Diagnostic> errors) {
        for (Diagnostic error : errors) {
            for (Language language : Language.values()) {
                assertFalse(error.message(language).startsWith("'' "), error.message(language));
            }
        }
        return errors;
    }

    @Test
    void everyMistakeOfALongFileIsFoundOnItsLine() {
        String text = "var x;\nbegin\n" + "  x = 1;\n  if x > 1 x := (x + 2);\n".repeat(45) + "  y := 1\nend.";
        List<Diagnostic> errors = Mutants.errors(text);
        assertEquals(91, errors.size());
        for (int i = 0; i < errors.size(); i++) {
            assertEquals(i + 3, Mutants.line(errors.get(i)));
        }
    }
}
