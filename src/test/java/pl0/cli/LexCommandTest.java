package pl0.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexCommandTest {
    /** A rule file of the first release, with all that the format has. Never change it: users have such files. */
    private static final String FROZEN = """
            # comment
            // comment
            %helper digit = [0-9]
            %helper letter -> [a-z]
            %skip SPACE: \\s+
            %ignore-case %keyword KEYWORD if | then
                | else
            %identifier ID ::= letter (letter | digit)*
            %constant NUM → {digit}+ (\\. {digit}{1,3})?
            %char CHAR := \\' . \\'
            %string STR=\\" [^"]* \\"
            %operator OP "<=" | <
            %delimiter SEMI ;
            %error BAD = {NUM} {letter}
            %ignore-case
            OTHER = "@x"
            """;

    @TempDir
    Path folder;

    @Test
    void aRuleFileOfTheFirstReleaseIsRead() throws IOException {
        Path rules = Files.writeString(folder.resolve("old.lex"), FROZEN);
        Outcome outcome = Outcome.pl0WithInput("ELSE x1<=2.5;'c' \"s\" @X 2x", "lex", rules, "-", "--style", "pairs");
        assertEquals(
                "(ELSE, else) (ID, x1) (OPE, <=) (NUM, 2.5) (Del, ;) (CHAR, 'c') (STR, \"s\") (OTHER, @X) (ERROR, 2x) ",
                outcome.out().replace('\n', ' '));
        assertEquals(1, outcome.exitCode());
        assertTrue(
                outcome.err().startsWith("<stdin>:1:25: error[error-token]: '2x' matches the error rule 'BAD'"),
                outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "sym"})
    void theRulesForPl0AgreeWithTheCompilersLexer(String style) {
        String text =
                "Var 总和，x_1; { c } BEGIN read(x); a[1..2] := -10 * 3 / 2 % 1; if a<>b && c>=d || e==f then write('It''s') ; "
                        + "while x<3do x += 1; ! (x # 1) ? <= > != -= *= /= : (* d *) /* e */ end. // f";
        assertEquals(
                Outcome.pl0WithInput(text, "show", "tokens", "-", "--style", style)
                        .out(),
                Outcome.pl0WithInput(text, "lex", "pl0", "-", "--style", style).out());
    }

    @Test
    void theStylesForC() {
        assertEquals(
                "[char, c, =, 'c', ;]\n",
                Outcome.pl0WithInput("char c='c';", "lex", "c", "-", "--style", "list")
                        .out());
        assertEquals(
                "char\t<CHAR,_>\nc\t<IDN,c>\n=\t<OP,_>\n\"s\"\t<STR,\"s\">\n1\t<CONST,1>\n;\t<SE,_>\n",
                Outcome.pl0WithInput("char c=\"s\" 1;", "lex", "c", "-", "--style", "table")
                        .out());
    }

    @Test
    void equalNamesShareAnEntry() {
        String csv = Outcome.pl0WithInput("b a B 7", "lex", "pl0", "-", "--format", "csv")
                .out();
        assertTrue(Stream.of("3,1,5,ident,B,1", "1,b,ident,2", "1,7,number,1").allMatch(csv::contains), csv);
    }

    @Test
    void printedRulesWorkAsAFile() {
        Path rules = folder.resolve("c.lex");
        assertEquals(0, Outcome.pl0("lex", "c", "--rules", "-o", rules).exitCode());
        assertEquals(Outcome.pl0("lex", "c", "--dfa"), Outcome.pl0("lex", rules, "--dfa"));
    }

    @Test
    void aDirectoryIsNeitherATextNorRules() throws IOException {
        Outcome.pl0("lex", "c", folder).assertRefused("it is a directory");
        Outcome.pl0("lex", folder, "--dfa").assertRefused("it is a directory");
        Files.writeString(folder.resolve("only.pl0"), "x");
        Outcome.pl0("lex", "c", folder).assertRefused("it is a directory");
    }

    @Test
    void theTextIsNeeded() {
        Outcome.pl0("lex", "c").assertRefused("FILE is missing");
    }
}
