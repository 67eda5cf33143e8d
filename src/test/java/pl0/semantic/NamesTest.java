package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.dialect.Standard;
import pl0.semantic.symbols.Symbol;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Expression;
import pl0.semantic.tree.Program;
import pl0.semantic.tree.Statement;
import pl0.source.Span;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/** Which declaration a name means. */
class NamesTest {
    private static Symbol target(Statement statement) {
        return ((Statement.Assign) statement).target().variable();
    }

    private static Symbol callee(Statement statement) {
        return ((Statement.Invoke) statement).call().routine();
    }

    @Test
    void anEarlierOuterDeclarationBeatsALaterInnerOne() {
        Block main = Checked.of("procedure g; ; procedure p; procedure q; g; procedure g; ; g; p.")
                .main();
        Block p = main.blocks().get(1);
        assertSame(main.symbols().get(0), callee(p.blocks().get(0).body()));
        assertSame(p.symbols().get(1), callee(p.body()));
    }

    @Test
    void aLaterRoutineIsFoundPastALaterVariable() {
        Block main = Checked.of("procedure p; procedure q; r(1); var r; call q; procedure r(n); ; p.")
                .main();
        assertSame(
                main.blocks().get(1).routine(),
                callee(main.blocks().get(0).blocks().get(0).body()));
    }

    @Test
    void spellingsThatDifferInCaseAreDistinctEvenBeforeTheSecondIsDeclared() {
        Checked checked = Checked.of("procedure step; Step; procedure Step; ; step.");
        assertEquals("names-differ-in-case", checked.codes());
        assertSame(
                checked.main().symbols().get(1),
                callee(checked.main().blocks().get(0).body()));
    }

    @Test
    void anInnerNameHidesTheExactSpellingUnlessCaseMatters() {
        String text = "var K; procedure p; var k; K := 1; p.";
        Checked usual = Checked.of(text);
        assertEquals("inner-name-hides-spelling", usual.codes());
        assertEquals("k", target(usual.main().blocks().get(0).body()).name());

        Checked sensitive = Checked.of(text, Standard.EXTENDED, Arithmetic.DEFAULT, true);
        assertEquals("", sensitive.codes());
        assertEquals("K", target(sensitive.main().blocks().get(0).body()).name());
    }

    @Test
    void caseIsIgnoredInEveryScriptButEveryLetterCounts() {
        assertEquals(
                "", Checked.of("var Äpfel, maße, masse; äPFEL := maße + masse.").codes());
    }

    @Test
    void aFunctionsNameIsItsResultAsATargetAndACallElsewhere() {
        Block f = Checked.of("function f; procedure p; f := f; p; f.")
                .main()
                .blocks()
                .get(0);
        Statement.Assign assign = (Statement.Assign) f.blocks().get(0).body();
        assertSame(f.routine().result(), assign.target().variable());
        assertSame(f.routine(), ((Expression.Call) assign.value()).routine());
    }

    @Test
    void theDeclarationTellsAnElementFromACall() {
        Statement body = Checked.of("var a(0:3); function b(i); ; a(0) := b(a(1)).")
                .main()
                .body();
        Expression.Call call = assertInstanceOf(Expression.Call.class, ((Statement.Assign) body).value());
        assertInstanceOf(Expression.Access.class, call.arguments().get(0));
    }

    @Test
    void slotsNumberParametersThenTheResultThenVariables() {
        Block f = Checked.of("function f(a; var b); var c[9], d; ; .")
                .main()
                .blocks()
                .get(0);
        assertEquals(
                List.of("a 0 VALUE_PARAMETER", "b 1 VAR_PARAMETER", "f 2 RESULT", "c 3 DECLARED", "d 4 DECLARED"),
                f.symbols().stream()
                        .map(Symbol.Variable.class::cast)
                        .map(v -> v.name() + " " + v.slot() + " " + v.kind())
                        .toList());
    }

    @Test
    void aVariablesOwnDimensionsComeBeforeThoseOfItsType() {
        Block main = Checked.of("const n = 3, m = -n; var a[n]: array [m..+n] of integer; .")
                .main();
        assertEquals(
                List.of(new Dimension(0, 2), new Dimension(-3, 3)),
                ((Symbol.Variable) main.symbols().get(2)).dimensions());
    }

    @Test
    void usesAreRecordedInOrder() {
        Program program = Checked.of("var x; x := X.").result().orElseThrow();
        assertEquals(
                List.of(new Span(7, 8), new Span(12, 13)),
                program.uses().get(program.main().symbols().get(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Invoke | procedure print(a); ; print(1).
            Invoke | procedure write(a); ; write(1).
            Invoke | procedure read(a); ; read(1 + 2).
            Invoke | procedure writeln; ; writeln.
            Invoke | procedure write; ; call write.
            Write  | procedure write; ; write(1).
            Read   | var x; procedure read; ; read(x).
            Write  | var write; write(write).
            Write  | call write(1).
            Write  | call writeln.
            Read   | var x; call READ(x).
            """)
    void aRoutineHidesInputAndOutputExceptInClassicPrograms(String kind, String program) {
        assertEquals(kind, Checked.of(program).main().body().getClass().getSimpleName());
    }
}
