package pl0.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.cli.Outcome;
import pl0.language.TestProgram;

/** Saved listings must open for ever: add to those under {@code listings}, and never change one. */
class SavedListingTest {
    @TempDir
    Path folder;

    static List<Path> frozen() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "listings"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("frozen")
    void eachFrozenListingSquaresItsInput(Path listing) {
        assertEquals(new Outcome(0, "-7 49\n", ""), Outcome.pl0WithInput("-7", "run", listing));
    }

    @ParameterizedTest
    @CsvSource({"pcode, plain", "pcode, table", "stack, plain", "stack, words", "stack, table"})
    void whateverShowPrintsRuns(String machine, String style) throws IOException {
        int run = 0;
        for (TestProgram program : TestProgram.under(TestProgram.LANGUAGE_TESTS)) {
            Outcome shown = Outcome.pl0("show", machine, "--style", style, "--source", program.file());
            if (shown.exitCode() == 0
                    && !program.expected().output().isEmpty()
                    && program.expected().flags().isEmpty()
                    && program.expected().all("fault").isEmpty()) {
                Path listing = Files.writeString(folder.resolve("a." + machine), shown.out());
                Outcome outcome = Outcome.pl0WithInput(program.expected().input(), "run", listing);
                assertEquals(new Outcome(0, program.expected().output(), ""), outcome, program.toString());
                run++;
            }
        }
        assertTrue(run > 10, run + " programs");
    }

    /** A backslash stands for a line end. */
    private Outcome run(String extension, String lines) throws IOException {
        return Outcome.pl0("run", Files.writeString(folder.resolve("a." + extension), lines.replace('\\', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            pcode ¦ jmp 0 1\\int 0 3\\lit 0 5\\wrt 0 0\\opr 0 0
            PCODE ¦ 0: JMP 0,1\\1: INI 0,3\\2: LIT 0,5 ; five\\3: WRT 0,0 // out\\4: OPR 0,0
            pcode ¦ Lab 4\\F L A\\(jmp, 0, 1)\\(int, 0, 3)\\{ a\\b }\\(lit, 0, 5)\\(wrt, 0, 0)\\(opr, 0, 0)
            pcode ¦ [1] jmp 0 2\\main:\\[2] int 0 3\\[3] lit 0 5\\# out\\[4] wrt 0 0\\[5] opr 0 0\\=====
            pcode ¦ 0. ('LIT', 0, 5)\\1. ('WRT', 0, 0)\\2. ('OPR', 0, 0)
            pcode ¦ 目标代码\\（０）　ＬＩＴ　０，５\\（１）　wrt　0，0\\（２）　opr　0，0
            stack ¦ PUSH 2\\push 3\\+\\!
            stack ¦ 0 \033[1;32mpush\033[0m 5\\!
            stack ¦ 0 2 5\\15
            stack ¦ 0 0,2,5\\1 15
            stack ¦ 0,2,5 ; push 5\\1,1,4\\0,1,4\\15
            stack ¦ 1: push 0\\2: jff 4\\3: !\\4: push 2,5\\5: !
            stack ¦ # compare\\push 1\\push 2\\#\\push 5\\*\\!
            stack ¦ 0 push 0; 0,2,0\\1 jff L1; 2,3\\2 $no: !; 15\\3 L1: push five; 0,2,5\\4 !; 15
            stack ¦ Code: push and pop\\main: push five; 0,2,5\\end: !
            stack ¦ 0 push 5 0,2,5\\1 pop x 1,1,4\\2 push x 0,1,4\\3 ! 15
            """)
    void manyFormsMeanTheSame(String extension, String lines) throws IOException {
        assertEquals(new Outcome(0, "5\n", ""), run(extension, lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            pcode ¦ 1 ¦ 1 ¦ no instructions     ¦ hello
            pcode ¦ 1 ¦ 1 ¦ no instruction of   ¦ jpm 0 1\\int 0 3\\opr 0 0
            pcode ¦ 1 ¦ 2 ¦ no instruction of   ¦ int 0 3\\what is this\\opr 0 0
            pcode ¦ 1 ¦ 2 ¦ lit 0 A             ¦ int 0 3\\lit 0 5x\\opr 0 0
            pcode ¦ 1 ¦ 2 ¦ lit 0 A             ¦ int 0 3\\lit 0 5 6\\opr 0 0
            pcode ¦ 1 ¦ 1 ¦ --int 64            ¦ lit 0 2147483648
            pcode ¦ 1 ¦ 1 ¦ from 0 to 16        ¦ opr 0 17
            pcode ¦ 1 ¦ 1 ¦ a line of its own   ¦ int 0 3; opr 0 0
            pcode ¦ 1 ¦ 2 ¦ should be 1, not 2  ¦ 0 int 0 3\\2 opr 0 0
            pcode ¦ 1 ¦ 2 ¦ jump to 9           ¦ int 0 3\\jpc 0 9\\opr 0 0
            pcode ¦ 1 ¦ 2 ¦ never closed        ¦ int 0 3\\{ a\\opr 0 0
            pcode ¦ 3 ¦ 3 ¦ empty stack         ¦ int 0 5\\lit 0 1\\opr 0 2\\opr 0 0
            pcode ¦ 3 ¦ 2 ¦ address 9           ¦ int 0 3\\lod 0 9\\opr 0 0
            pcode ¦ 3 ¦ 2 ¦ static links        ¦ int 0 4\\lod 1 3\\opr 0 0
            pcode ¦ 3 ¦ 1 ¦ without a return    ¦ int 0 3
            pcode ¦ 3 ¦ 5 ¦ overwritten         ¦ 0 int 0 3\\cal 0 2\\lit 0 9\\lit 0 9\\opr 0 0
            pcode ¦ 3 ¦ 1 ¦ stack overflow      ¦ int 0 2147483647\\opr 0 0
            stack ¦ 1 ¦ 2 ¦ not a number        ¦ push 1\\pop 4
            stack ¦ 1 ¦ 2 ¦ from 0 to 15        ¦ 0,2,1\\16
            stack ¦ 1 ¦ 2 ¦ 0,MODE,N            ¦ 0,2,1\\0,2\\15
            stack ¦ 1 ¦ 1 ¦ local N             ¦ push x
            stack ¦ 1 ¦ 1 ¦ the line says 0,1,4 ¦ push 4 0,1,4
            stack ¦ 1 ¦ 1 ¦ a line of its own   ¦ push 1; !
            stack ¦ 1 ¦ 2 ¦ jump to 9           ¦ push 0\\jff 9
            stack ¦ 1 ¦ 2 ¦ jff ADDRESS         ¦ push 0\\jff L1; 0,2,4\\L1: !
            stack ¦ 3 ¦ 2 ¦ empty stack         ¦ push 1\\+
            stack ¦ 3 ¦ 2 ¦ jump to 9           ¦ push 9\\pop @@ptr
            stack ¦ 3 ¦ 1 ¦ address 9           ¦ push local 5
            stack ¦ 3 ¦ 2 ¦ empty stack         ¦ push -5\\pop @@top
            """)
    void aMistakeNamesItsLine(String extension, int exitCode, int line, String cause, String lines) throws IOException {
        Outcome outcome = run(extension, lines);
        assertEquals(exitCode, outcome.exitCode(), outcome.err());
        assertTrue(
                outcome.err().contains("a." + extension + ":" + line + ":")
                        && outcome.err().contains(cause),
                outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "GBK"})
    void aTextSurvivesInAnyEncoding(String encoding) throws IOException {
        String text = "结果 'a\\{9}'\t; // {";
        String listing = "地址 指令\r\nwrs 0 0 " + Quoted.quote(text) + "\r\nopr 0 0\r\n";
        Path file = Files.writeString(folder.resolve("a.pcode"), listing, Charset.forName(encoding));
        assertEquals(new Outcome(0, text, ""), Outcome.pl0("run", file));
    }
}
