package pl0.semantic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.source.Source;

class WarningsTest {
    /** Each diagnostic is given as its code and the text that it underlines. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            const c = 1; var v; procedure p(x); ; .            => unused-name c, unused-name v, unused-name p, unused-name x
            procedure p; call p; .                             => unused-name p
            function f; f := 1; .                              => unused-name f
            var _spare; .                                      => ''
            const n = 2; var a[n]; a[0] := 1.                  => ''
            var v; ! v + v.                                    => never-assigned v
            var a[2], i; a[i] := 1.                            => never-assigned i
            var a[2]; ! a[0].                                  => never-assigned a
            var v; procedure p(x); ! x; call p(v).             => never-assigned v
            var v; procedure p(var x); x := 1; call p(v).      => ''
            var a[2]; procedure p(var x); ? x; call p(a[1]).   => ''
            var v; procedure p; ! v; begin ? v; call p end.    => ''
            var i, n; for i := 1 to 2 do n += i.               => ''
            function f; ; ! f.                                 => ''
            const z = 0; ! 1 / z, 1 mod -0, 1 div (2 - 2).     => zero-divisor /, zero-divisor mod, zero-divisor div
            var v; v /= 0.                                     => zero-divisor /=
            ! 0 / 1, 1 / (1 / 0).                              => zero-divisor /
            var count; begin cuont := 1; ! count end.          => undeclared-name cuont
            ! 1 / x, 1 / 9999999999.                           => undeclared-name x, number-too-large 9999999999
            ! x / 0.                                           => undeclared-name x, zero-divisor /
            procedure p; ; ! p + p.                            => procedure-as-value p
            """)
    void aProgramDrawsExactly(String program, String expected) {
        Source source = new Source("a.pl0", program);
        Pipeline pipeline = new Pipeline(source, Options.DEFAULT);
        pipeline.check();
        assertEquals(
                expected,
                pipeline.diagnostics().stream()
                        .map(diagnostic -> diagnostic.code().id() + " " + source.text(diagnostic.span()))
                        .collect(Collectors.joining(", ")));
    }
}
