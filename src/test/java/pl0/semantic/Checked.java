package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import pl0.dialect.Standard;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Program;
import pl0.semantic.tree.Statement;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Source;
import pl0.syntax.Parser;
import pl0.syntax.ast.Ast;
import pl0.types.Arithmetic;

/** What the checker makes of a program's text. */
record Checked(Analysis analysis, List<Diagnostic> diagnostics) {
    /** Nearly every fragment of a program draws these. The language tests cover them. */
    private static final List<Code> USAGE = List.of(Code.UNUSED_NAME, Code.NEVER_ASSIGNED);

    static Checked of(String text) {
        return of(text, Standard.EXTENDED, Arithmetic.DEFAULT, false);
    }

    static Checked of(String text, Standard standard, Arithmetic arithmetic, boolean caseSensitive) {
        Source source = new Source("test.pl0", text);
        Diagnostics diagnostics = new Diagnostics(source);
        Ast.Program tree = Parser.parse(source, standard.dialect(), diagnostics).orElseThrow();
        Analysis result = Checker.analyze(source, tree, standard.dialect(), arithmetic, caseSensitive, diagnostics);
        return new Checked(
                result,
                diagnostics.all().stream()
                        .filter(d -> !USAGE.contains(d.code()))
                        .toList());
    }

    Optional<Program> result() {
        return analysis.program();
    }

    /** The codes of the errors and warnings, in order and separated by spaces. */
    String codes() {
        return String.join(" ", diagnostics.stream().map(d -> d.code().id()).toList());
    }

    /** The help of the only diagnostic. */
    String help() {
        assertEquals(1, diagnostics.size(), codes());
        return diagnostics.get(0).help(Language.EN);
    }

    Block main() {
        return result().orElseThrow(() -> new AssertionError(codes())).main();
    }

    /** The statements between the main block's {@code begin} and {@code end}. */
    List<Statement> statements() {
        return ((Statement.Sequence) main().body()).statements();
    }
}
