package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.types.Arithmetic;

/** Each mistake with names gets one message, and independent ones all get theirs. */
class MistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            duplicate-name         | const a = 1; var a; a := 2.
            duplicate-name         | procedure p(a); var a; ; p(1).
            duplicate-name         | var f; function f; f := 1; ! f.
            unknown-type           | var a: text; b: text; a[1] := b.
            unknown-type           | function f(a: text): text; ; ! f('x').
            unknown-type           | procedure p(a: list); ! a[1]; .
            not-a-constant         | var n; var a[n]; a[0] := 1.
            empty-range            | var a[0]; a[0] := 1.
            empty-range            | var a, b: array [2..1] of integer; a[1] := b[1].
            procedure-with-type    | procedure p: integer; return 1; ! p.
            undeclared-name        | begin x := 1; X := x end.
            undeclared-name        | const n = m; var a[n]; a[0] := n.
            undeclared-name        | const n = n; ! n.
            undeclared-name        | var a[2]; show('a is', a).
            undeclared-name        | procedure p(var a); ; p(x).
            ambiguous-name         | var ab, AB; Ab := Ab.
            not-a-variable         | const c = 1; c := 2.
            not-a-variable         | const c = 1; read(c).
            not-a-variable         | const c = 1; for c := 1 to 2 do .
            not-a-variable         | function f; ; f := 1.
            not-a-variable         | procedure p; begin p := 1; p := 2 end; ! p.
            not-a-routine          | var x; call x.
            not-a-routine          | var x; ! x().
            not-a-routine          | var a[2]; ! call a(1).
            not-an-array           | var x; x[1] := 2.
            not-an-array           | function f(a); ; ! f[1].
            procedure-as-value     | procedure p; ; ! p.
            missing-index          | var a[2]; ! a.
            missing-index          | var a[2]; procedure p(var x); ; p(a).
            wrong-index-count      | var a[2, 2]; ! a[1].
            wrong-argument-count   | function f(a); ; ! f.
            wrong-argument-count   | procedure p; q(1); procedure q; ; p.
            variable-needed        | var x; procedure p(var a); ; p((x)).
            variable-needed        | var x; procedure p(var a); ; p(+x).
            variable-needed        | function f(var a); f(f); .
            variable-needed        | var x; read(x + 1).
            misplaced-string       | var x; x := 'ab'.
            misplaced-string       | var x; x := 1 + ('ab').
            missing-comparison     | var n; while n do n := 0.
            missing-comparison     | var n; if odd n or (n + 1) then.
            missing-comparison     | if not 'a' then.
            condition-as-number    | var x; x := (x < 1) + 1.
            condition-as-number    | var a[2]; ! a[(odd 1)].
            condition-as-number    | var x; x := -(x < 1).
            condition-as-number    | function f(a); return (a = 1); ! f(1).
            unknown-type           | var b: logical; begin b := (1 < 2); if b then b := true end.
            unknown-type           | var c: string; if c = 'xy' then c := 'yz'.
            number-too-large       | ! 2147483648.
            number-too-large       | ! -2147483649.
            number-too-large       | ! -(2147483648).
            number-too-large       | const a = -2147483648, b = -a; ! b.
            return-value-outside-function | ! return.
            return-value-outside-function | procedure p; ! return + 1; p.
            condition-as-number    | var b: boolean; x; x := b + 1.5.
            integer-needed         | var r: real; r := r % 2 + 1.
            type-mismatch          | var b: boolean; b := 1 + 2.
            """)
    void oneMistakeGivesOneError(String code, String program) {
        Checked checked = Checked.of(program);
        assertEquals(code, checked.codes().replace("names-differ-in-case ", ""));
        assertTrue(checked.result().isEmpty());
        for (Language language : Language.values()) {
            checked.diagnostics()
                    .forEach(d -> assertEquals(-1, d.message(language).indexOf('{')));
        }
    }

    @Test
    void independentMistakesComeInOneRun() {
        assertEquals(
                "not-a-variable undeclared-name undeclared-name not-a-routine missing-index",
                Checked.of("const c = 1; var a[2]; begin c[i] := j; call c; ! a end.")
                        .codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var counter; ! conuter.                | did you mean 'counter'?
            wirte(1).                              | did you mean 'write'?
            var x; ! y.                            | declare it before it is used, with 'var', 'const' or 'procedure'
            procedure p; ! n; var n; p.            | 'n' is declared only later, on line 1; move that declaration up
            procedure p; ! n; procedure q(n); ; p. | the 'n' on line 1 is local to 'q' and cannot be seen from here
            """)
    void anUndeclaredNameComesWithItsLikelyCause(String program, String help) {
        assertEquals(help, Checked.of(program).help());
    }

    @Test
    void aDuplicatePointsToTheEarlierDeclaration() {
        assertEquals(
                "the earlier declaration is on line 2",
                Checked.of("\nvar a,\na; .").help());
    }

    @Test
    void theCaseSensitiveOptionIsNamedWhenItIsTheCause() {
        assertEquals(
                "did you mean 'n'? With --case-sensitive, case matters",
                Checked.of("var n; ! N.", Standard.EXTENDED, Arithmetic.DEFAULT, true)
                        .help());
    }
}
