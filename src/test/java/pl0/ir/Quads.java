package pl0.ir;

import pl0.dialect.Standard;
import pl0.ir.lower.Lowering;
import pl0.semantic.Checker;
import pl0.source.Diagnostics;
import pl0.source.Source;
import pl0.syntax.Parser;
import pl0.types.Arithmetic;

/** Takes a test's program to quadruples. */
public final class Quads {
    private Quads() {}

    public static QuadProgram of(String text) {
        return of(text, Arithmetic.DEFAULT);
    }

    public static QuadProgram of(String text, Arithmetic arithmetic) {
        Source source = new Source("prog.pl0", text);
        Diagnostics diagnostics = new Diagnostics(source);
        return Parser.parse(source, Standard.EXTENDED.dialect(), diagnostics)
                .flatMap(
                        ast -> Checker.analyze(source, ast, Standard.EXTENDED.dialect(), arithmetic, false, diagnostics)
                                .program())
                .map(program -> Lowering.lower(program, arithmetic))
                .orElseThrow(() -> new AssertionError(diagnostics.all().stream()
                                .map(d -> source.line(d.span().start()) + ": " + d.code())
                                .toList()
                        + "\n" + text));
    }

    public static String print(QuadProgram program) {
        return new QuadPrinter(program.arithmetic()).print(program);
    }
}
