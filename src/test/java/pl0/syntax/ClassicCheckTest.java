package pl0.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.dialect.Standard;
import pl0.source.Language;
import pl0.source.Severity;
import pl0.source.Source;

class ClassicCheckTest {
    /** Each error with its help. A {@code ¶} stands for a line end. */
    private static List<String> errors(String text, Standard standard) {
        Options options = Options.DEFAULT.with(LanguageOption.STD, standard.name());
        Pipeline pipeline = new Pipeline(new Source("a.pl0", text.replace('¶', '\n')), options);
        pipeline.check();
        return pipeline.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                .map(error -> error.message(Language.EN) + " / " + error.help(Language.EN))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            program p(input); ! 1.                        => 'program' heading
            begin end;.                                   => before the final '.'
            var a; const b = 1; .                         => 'const' after 'var'
            procedure p; ; var a; .                       => 'var' after 'procedure'
            var a; var b; .                               => second 'var'
            const a = 1; const b = 2; .                   => second 'const'
            const a = 1; b = 2; .                         => 'const' section that goes on
            var a; b; .                                   => 'var' section that goes on
            const a := 1; .                               => ':='
            const a = -1; .                               => with a sign
            const a = 1, b = a; .                         => by a name
            var i; var a[3]; a[0] := a[1].                => an array
            var a(1:3); read(a(1)).                       => an array
            var i; array a[3]; .                          => an array
            var a: array [1..2] of integer; .             => an array
            var a: integer; .                             => 'integer'
            function f(a): integer; f := a; ! f(1).       => a function
            int a; ? a.                                   => 'int' in the place of 'var'
            var a: real; .                                => the type 'real'
            ! 1.5 + 2.5 .                                 => a real number
            ! maxint - maxint.                            => the predeclared name 'maxint'
            forward p; procedure p; ; call p.             => a 'forward' declaration
            case 1 of 1: ! 1; 2: ! 2 end.                 => the 'case' statement
            if 1 = 1 then ! 1 elif 1 = 2 then ! 2.        => 'elif'
            var i; for (i := 0; i < 1; i := 1) ! i.       => the 'for' statement
            var a; begin in a; in a end.                  => the 'in' statement
            out 1.                                        => the 'out' statement
            write(1:2, 3:4).                              => a width
            procedure p; return 1; .                      => the 'return' statement
            function f; f := 1; ! call f.                 => a function
            procedure p(a: integer); ; call p(1).         => parameters
            procedure p(); ; call p().                    => parameters
            procedure p; ; call p().                      => '()'
            procedure p; ; p.                             => without 'call'
            if 1 = 1 then ! 1; else ! 2.                  => 'else'
            do ! 1 while (1 = 2).                         => 'do ... while'
            repeat ! 1 until 1 = 1.                       => 'repeat ... until'
            var i; for i := 2 downto 1 do ! i.            => 'for'
            return.                                       => 'return'
            var a; a += 1.                                => '+='
            var a; a--.                                   => '--'
            call write(1).                                => 'call' before 'write'
            call writeln.                                 => 'call' before 'writeln'
            WriteLn(1).                                   => 'writeln'
            print(1).                                     => 'print'
            var a; readln(a).                             => 'readln'
            write().                                      => empty list
            ! 1, 2.                                       => several items
            var a; ? (a).                                 => with parentheses
            var a; read a.                                => without parentheses
            write (1 + 2) * 3.                            => without parentheses
            write('a').                                   => a string
            if (1 < 2) then .                             => in parentheses
            while (odd 2) do .                            => in parentheses
            if (1 < 2) and (2 < 3) then .                 => 'and'
            if 1 < 2 || 2 < 3 then .                      => '||'
            if not (1 < 2) then .                         => 'not'
            if 1 == 1 then .                              => '=='
            if 1 != 1 then .                              => '!='
            ! 1 DIV 2.                                    => 'div'
            ! (1 % 2).                                    => '%'
            ! 1 * -2.                                     => a sign
            ! 1 - -2 * 3.                                 => a sign
            ! - -2.                                       => a sign
            """)
    void anExtensionIsOneErrorThatNamesIt(String program, String construct) {
        assertEquals(List.of(), errors(program, Standard.EXTENDED));
        List<String> errors = errors(program, Standard.CLASSIC);
        assertEquals(1, errors.size(), errors.toString());
        assertTrue(errors.get(0).contains(construct) && errors.get(0).contains("--std extended"), errors.get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".",
                "var a; .",
                "procedure p; ; .",
                "const a = 1, b = 2; var c, d; procedure p; const e = 1; var f; ? f; begin call p; ; end.",
                "var a; begin a := -1 * (-a) + (+2); ! (a); ! (a + 1) * 2; write((a), -a); READ(a, a) end.",
                "if (1 + 2) * 3 >= -1 then while odd -2 do if (1) # (2) then .",
                "var mod, div, not, for, to, array; begin mod := div - not; if not - 1 < for then array := to end.",
                "var program, function, return, repeat, until; begin return := 1; repeat := until; ? function end.",
                "procedure write; ; procedure writeln; ; procedure print; ;"
                        + "begin call write; write(1); call writeln; call print end.",
                "var read, write; begin read(read); write := read; write(write) end.",
                "write { a } ( // b ¶ 1)."
            })
    void aClassicProgramPasses(String program) {
        assertEquals(List.of(), errors(program, Standard.CLASSIC));
    }

    @Test
    void aConstructIsReportedOnceAndItsUsesAreCounted() {
        List<String> errors = errors("! 1 mod 2 + 3 mod 4 + 5 div 6.", Standard.TEXTBOOK);
        assertEquals(2, errors.size());
        assertTrue(errors.get(0).endsWith("the first of 2 uses"), errors.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"var a: text; .", "p.", "var a; a[1] := 1.", "var a; a := 1 < 2.", "var a; a := 'xy'."})
    void whatNoLevelAcceptsIsNotCalledAnExtension(String program) {
        assertEquals(errors(program, Standard.EXTENDED), errors(program, Standard.CLASSIC));
    }
}
