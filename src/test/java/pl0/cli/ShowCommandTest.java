package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.view.program.Stage;
import pl0.view.program.Style;

class ShowCommandTest {
    private static final String NESTED = """
            const k = 7; var x, a[2];
            procedure p(var n);
              var y;
              procedure q; y := x + n;
            begin call q; a[0] := y end;
            begin read(x); p(x); write(a[0] * k) end.
            """;

    private static Outcome show(String program, String arguments) {
        return Outcome.pl0WithInput(program, (Object[]) ("show " + arguments + " -").split(" "));
    }

    private static String lines(String program, String arguments) {
        return show(program, arguments).out().strip().replace("\n", " | ").replaceAll(" +", " ");
    }

    @Test
    void aWordThatIsNotReservedIsWhatItIsUsedAs() {
        String program = "var Mod: integer; mod := mod mod 2.";
        assertEquals("(Mod: 3)", lines(program, "idents"));
        assertTrue(
                lines(program, "tokens --style pairs").endsWith("(ID, MOD) | (MOD, mod) | (NUM, 2) | (Del, period)"));
        assertEquals("(For: 1)", lines("read For write", "idents --std classic"));
        assertEquals("(a: 1) | (A: 1)", lines("a A", "idents --case-sensitive"));
    }

    @Test
    void aBadTokenIsListedAndReported() {
        Outcome outcome = show("A <> 2x { note } @ 'it''s'；", "tokens --style sym");
        assertEquals("(ident,a)\n(neq,<>)\n(nul,2x)\n(nul,@)\n(string,'it''s')\n(semicolon,;)\n", outcome.out());
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().contains("malformed-number") && outcome.err().contains("illegal-character"));
        assertEquals(0, show("begin begin", "tokens").exitCode());
    }

    @Test
    void tokensOfOneValueShareAnEntry() {
        assertTrue(lines("a 7 b 007 A", "tokens").endsWith("4 1 7 number 007 1 | 5 1 11 identifier A 1"));
    }

    @Test
    void aClassicProgramGetsTheTreeOfTheClassicGrammar() {
        assertEquals(
                "statement ! expression - term factor ( expression term factor number 1 ) * factor name x",
                show("! -(1) * x.", "tree --routine main")
                        .out()
                        .replaceAll("[│├└─\\s]+", " ")
                        .strip());
        assertEquals(1, show("repeat until 1 = 1.", "tree --std classic").exitCode());
    }

    @Test
    void symbolsHaveTheAddressesOfThePcode() {
        String symbols = lines(NESTED, "symbols");
        assertTrue(symbols.contains("main block x variable 0 3 1 q | main block a array 0 4 0..1 1 p"), symbols);
        assertTrue(
                symbols.contains("p n var parameter 1 -1 2 q | p y variable 1 3 3 q | p q procedure 1 3 4"), symbols);
        assertTrue(lines(NESTED, "pcode --routine q").startsWith("2 jmp 0 3 | 3 int 0 3 | 4 lod 2 3 | 5 lod 1 -1"));
    }

    @Test
    void symbolsShowTypesAndValuesAsWritten() {
        String symbols = lines(
                "const e = 2.5, z = 'z', y = true; var a: array[0..1] of real; if y then a[0] := e + z.", "symbols");
        assertTrue(symbols.contains("e constant real 0 2.5 1 | main block z constant char 0 'z' 1"), symbols);
        assertTrue(symbols.contains("y constant boolean 0 true 1 | main block a array real 0 3 0..1"), symbols);
    }

    @Test
    void theViewsOfRealsAndCopies() {
        String program =
                "var a[2]; procedure p(v[2]); forward; procedure p(v[2]); write(v[0] * 1e23); begin a[0] := 1; p(a) end.";
        assertTrue(lines(program, "bytecode").contains("ldc2_w 1e+23"));
        assertTrue(lines(program, "dag").contains("n6 []= n1, n4, n5 a 102: a[T1] := 1 | n7 clone n6 a'"));
        assertTrue(lines(program, "ast").matches(".*forward \\|[^|]* procedure p \\|[^|]* parameter.*"));
    }

    @Test
    void quadruplesFollowTheFlags() {
        String program = "var a, T1; if a < 1 then T1 := a + 2.";
        assertEquals(
                "100: (j<,a,1,102) | 101: (j,_,_,104) | 102: (+,a,2,T2) | 103: (:=,T2,_,T1) | 104: (ret,_,_,_)",
                lines(program, "quads --style tuples"));
        assertEquals(
                "(j<,a,1,3) | (j,-,-,5) | (+,a,2,t1) | (:=,t1,-,T1) | (ret,-,-,-)",
                lines(program, "quads --style tuples --start 1 --no-numbers --blank - --temps t"));
        assertEquals(
                "if a < 1 goto L1 | goto L2 | L1: | A := a + 2 | T1 := A | L2: | return",
                lines(program, "quads --style tac --temps letters"));
        assertTrue(lines(program, "quads --style tac --start 0").startsWith("0: if a < 1 goto 2 | 1: goto 4"));
    }

    @Test
    void namesakesThatInliningBringsTogetherAreToldApart() {
        String program = "var x; procedure p; read(x); procedure q; var x; begin read(x); p; ! x; q end; q.";
        assertTrue(lines(program, "quads -O1 --style tac").contains("read x | read x.2 | write x"));
    }

    @Test
    void theDagSharesWhatIsComputedTwice() {
        String dag = lines("var a, b; b := (a + 1) * (1 + a).", "dag");
        assertTrue(dag.contains("n3 + n1, n2 T1, T2") && dag.contains("n4 * n3, n3 T3, b"), dag);
    }

    @ParameterizedTest
    @CsvSource({"pcode,plain", "pcode,table", "stack,plain", "stack,words", "stack,table"})
    void machineCodeCanBeRunAgain(String stage, String style, @TempDir Path folder) {
        Path listing = folder.resolve("saved." + stage);
        List<String> samples = stage.equals("stack") ? List.of("scopes") : List.of("scopes", "hanoi", "quicksort");
        for (String sample : samples) {
            String program = "samples/" + sample + ".pl0";
            String input = "3 9 4 7";
            Outcome expected = Outcome.pl0WithInput(input, "run", program);
            assertEquals(0, expected.exitCode(), expected.err());
            for (String flag : List.of("-O0", "--source", "--lang=zh")) {
                Outcome.pl0("show", stage, "--style", style, flag, program, "-o", listing);
                assertEquals(expected, Outcome.pl0WithInput(input, "run", listing), sample + " " + flag);
            }
        }
    }

    @Test
    void inlinedBytecodeKeepsItsOwnLine() {
        String code = lines("var x;\nprocedure p; x := x * x;\nbegin ? x; call p; ! x end.", "bytecode -O1 --source");
        assertTrue(code.contains("// 2: procedure p"), code);
        assertFalse(code.contains("void p(") || code.contains("Launcher") || code.contains("$build"), code);
    }

    @Test
    void refusesWhatDoesNotSuit() {
        show(NESTED, "quads --style pairs").assertRefused("table|tuples|tac");
        Outcome.pl0("show", "prog.pl0").assertRefused("the stages are");
        Outcome.pl0("show", "ast").assertRefused("FILE is missing");
        show(NESTED, "quads --start x").assertRefused("--start");
        show(NESTED, "quad").assertRefused("tokens, idents");
        show(NESTED, "tokens --source").assertRefused("quads, cfg, pcode, stack, bytecode");
        show(NESTED, "pcode --start 1").assertRefused("--start");
        show(NESTED, "quads --temps x").assertRefused("T|t|letters");
        show(NESTED, "cfg --routine r").assertRefused("main, p, q");
    }

    @ParameterizedTest
    @EnumSource
    void everyStyleWorksInBothLanguagesAndKnowsItsSource(Stage stage) {
        String program = "var 数; procedure p; 数 := 数 + 1;\nbegin ? 数; call p; ! 数 end.";
        for (Style style : stage.styles()) {
            String arguments = stage.word() + " --style " + style.word() + (stage.takesSource() ? " --source" : "");
            Outcome outcome = show(program, arguments + " --lang zh");
            assertEquals("", outcome.err());
            assertEquals(stage.takesSource(), outcome.out().contains("// 2: begin ? 数"), outcome.out());
            assertTrue(show(program, arguments + " --format json").out().contains("\"span\""), arguments);
        }
        if (stage.takesRoutine()) {
            String part = show(program, stage.word() + " --routine P").out();
            assertTrue(
                    !part.isEmpty()
                            && part.length() < show(program, stage.word()).out().length(),
                    part);
            Outcome wrong = show("begin ! 1 + end.", stage.word());
            assertEquals(List.of(1, ""), List.of(wrong.exitCode(), wrong.out()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void deepNestingIsNoTrouble(Stage stage) {
        String program = "var x; begin ? x; " + "if x > 0 then ".repeat(200) + "! x" + "+x".repeat(2000) + " end.";
        Outcome outcome = show(program, stage.word());
        assertEquals(0, outcome.exitCode(), outcome.err());
        assertFalse(outcome.out().isEmpty());
    }
}
