package pl0.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    /** The lines of a message about the first {@code x} of a text. */
    private static List<String> printed(String text) {
        Diagnostics diagnostics = new Diagnostics(new Source("a.pl0", text));
        diagnostics.report(Code.UNDECLARED_NAME, new Span(text.indexOf('x'), text.indexOf('x') + 1), "x");
        return DiagnosticPrinter.print(diagnostics.all().get(0), Severity.ERROR, Language.EN, false)
                .lines()
                .toList();
    }

    @Test
    void theEarliestAreKeptInWhateverOrderTheyCome() {
        Diagnostics diagnostics = new Diagnostics(new Source("a.pl0", " ".repeat(300)));
        for (int at = 249; at >= 0; at--) {
            diagnostics.report(at < 130 ? Code.UNUSED_NAME : Code.UNDECLARED_NAME, new Span(at, at + 1), "x");
        }
        assertEquals(200, diagnostics.all().size());
        assertEquals(99, diagnostics.all().get(99).span().start());
        assertEquals(130, diagnostics.all().get(100).span().start());
        assertEquals(30, diagnostics.omitted(Severity.WARNING));
        assertEquals(20, diagnostics.omitted(Severity.ERROR));
    }

    @Test
    void aLabsDiagnosticsStayInTheOrderInWhichTheyCome() {
        Source source = new Source("a", " ".repeat(9));
        Diagnostics diagnostics = Diagnostics.inOrderOfArrival(2);
        for (int at = 8; at >= 0; at--) {
            diagnostics.add(Diagnostic.of(source, at > 4 ? Code.EMPTY_FILE : Code.MISSING_PERIOD, new Span(at, at)));
        }
        assertEquals(
                List.of(8, 7, 4, 3),
                diagnostics.all().stream().map(found -> found.span().start()).toList());
        assertEquals(2, diagnostics.omitted(Severity.ERROR));
        assertEquals(3, diagnostics.omitted(Severity.WARNING));
    }

    @Test
    void aCopyGoesOnWithoutChangingTheOriginal() {
        Diagnostics first = new Diagnostics(new Source("a.pl0", "  "));
        first.report(Code.EMPTY_FILE, new Span(1, 1));
        first.report(Code.MISSING_PERIOD, new Span(1, 1));
        Diagnostics second = first.copy();

        second.report(Code.UNCLOSED_STRING, new Span(0, 0));
        assertEquals(
                List.of(Code.MISSING_PERIOD, Code.EMPTY_FILE),
                first.all().stream().map(Diagnostic::code).toList());
        assertEquals(
                List.of(Code.UNCLOSED_STRING, Code.MISSING_PERIOD, Code.EMPTY_FILE),
                second.all().stream().map(Diagnostic::code).toList());
    }

    @Test
    void theUnderlineAllowsForTabsAndWideCharacters() {
        assertEquals(
                List.of(
                        "a.pl0:2:7: error[undeclared-name]: 'x' is not declared",
                        " 2 |     {和𠀀} x",
                        "   |            ^"),
                printed("{𠀀}\n\t{和𠀀} x"));
    }

    @Test
    void controlCharactersAreNotEchoed() {
        assertEquals(
                " 1 | {\uFFFD[2J\uFFFD\uFFFD} x",
                printed("{\u001B[2J\u009B\u202E} x").get(1));
    }

    @Test
    void aLongLineIsShortenedAroundThePlace() {
        List<String> lines = printed("1".repeat(5000) + "x" + "2".repeat(5000));
        assertTrue(lines.get(1).length() < 200, lines.get(1));
        assertEquals(lines.get(1).indexOf('x'), lines.get(2).indexOf('^'));
    }
}
