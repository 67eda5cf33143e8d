package pl0.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.cli.Outcome;

/** P-code of other machines than pl0's own. In the tables, a backslash stands for a line end. */
class CourseListingTest {
    private static final String PROGRAM = "var x; procedure p; x := x + 1; begin read(x); call p; write(x) end.";

    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('\\', '\n'));
    }

    /** A course is a bundled one's name, or the lines of a file. */
    private Object course(String course) throws IOException {
        return course.contains("=") ? file("a.course", course) : course;
    }

    private Outcome run(String course, String lines) throws IOException {
        return Outcome.pl0WithInput("5", "run", "--course", course(course), file("a.pcode", lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            none     ¦ 2 int 0 3\\3 lit 0 5\\4 wrt 0 0\\5 opr 0 0\\6 int 0 3\\7 cal 0 1\\8 opr 0 0
            none     ¦ 3 int 0 3\\4 lit 0 5\\5 wrt 0 0\\6 opr 0 0\\7 int 0 3\\8 cal 0 2\\9 opr 0 0\\10 int 0 3\\11 cal 0 1\\12 opr 0 0
            none     ¦ 2 int 0 3\\3 int 0 1\\4 lit 0 5\\5 wrt 0 0\\6 opr 0 0\\7 int 0 3\\8 cal 0 1\\9 opr 0 0
            none     ¦ 0 jmp 0 6\\2 int 0 3\\3 lit 0 5\\4 wrt 0 0\\5 opr 0 0\\6 int 0 3\\7 cal 0 1\\8 opr 0 0
            none     ¦ OPR 0 READ\\OPR 0 OPR_WR\\OPR 0 halt
            none     ¦ lit 0 7\\lit 0 2\\SUB 0 3\\opr 0 14 (write)\\opr 0 0[RTN]
            none     ¦ lit 0 7\\lit 0 2\\opr 0 3 add\\opr 0 14 ; (read)\\opr 0 0 (the end)
            buaa     ¦ LIT 1 5\\WRT 2 0\\OPR 1 0
            ucf-2013 ¦ 6 0 3\\9 0 2\\10 0 1\\2 0 0
            ucf-2016 ¦ 0 6 0 4\\1 9 0 inp\\2 9 0 0\\3 9 0 2
            ucf-2016 ¦ 6 0 4\\5 0 6\\6 0 1\\3 0 4\\9 0 0\\9 0 2\\6 0 4\\1 0 5\\4 0 0\\2 0 0
            ucf-2021 ¦ 0 7 JMP 0 3\\1 6 INC 0 1\\2 9 RED 0 2\\3 4 STO 0 0\\4 3 LOD 0 0\\5 9 SYS 0 1\\6 2 RTN 0 0
            ucf-2021 ¦ RED 0 2\\WRT 0 1\\HAL 0 3
            opr = 3 sub:minus return write ¦ lit 0 7\\lit 0 2\\opr 0 MINUS\\opr 0 5\\opr 0 4
            """)
    void eachPrintsFiveWithoutAMessage(String course, String lines) throws IOException {
        Outcome outcome = run(course, lines);
        assertEquals(new Outcome(0, "5", ""), new Outcome(outcome.exitCode(), digits(outcome.out()), outcome.err()));
    }

    private static String digits(String output) {
        return output.replaceAll("[^0-9]", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            none     ¦ 1 ¦ 1 ¦ should be 0, not 3   ¦ 3 int 0 3\\4 opr 0 0\\5 int 0 3\\6 opr 0 0
            none     ¦ 1 ¦ 1 ¦ should be 0, not 2   ¦ 2 int 0 3\\3 opr 0 0\\4 int 0 3\\5 opr 0 0\\6 int 0 3\\7 opr 0 0
            none     ¦ 1 ¦ 2 ¦ should be 3, not 4   ¦ 2 int 0 3\\4 int 0 3\\5 opr 0 0
            none     ¦ 1 ¦ 1 ¦ should be 0          ¦ 2000000000 int 0 3
            none     ¦ 1 ¦ 3 ¦ needs a name         ¦ lit 0 1\\opr 0 6(neg)\\opr 0 14\\opr 0 0(ret)
            none     ¦ 0 ¦ 2 ¦ names are believed   ¦ lit 0 1\\opr 0 6(neg)\\opr 0 wr\\opr 0 0(ret)
            none     ¦ 1 ¦ 1 ¦ tsinghua, sdu, buaa  ¦ lit 1 5\\wrt 0 0\\opr 0 0
            none     ¦ 1 ¦ 1 ¦ courses: ucf-2016    ¦ 6 0 4\\9 0 1\\9 0 0\\9 0 2
            none     ¦ 1 ¦ 3 ¦ courses: ustc        ¦ lit 0 1\\lit 0 1\\opr 0 7\\jpc 0 4\\opr 0 0
            none     ¦ 0 ¦ 3 ¦ where a condition    ¦ lit 0 1\\lit 0 1\\opr 0 7\\jpc 0 5\\opr 0 15\\opr 0 0
            none     ¦ 0 ¦ 4 ¦ left over            ¦ lit 0 1\\jpc 0 3\\lit 0 1\\opr 0 0
            none     ¦ 1 ¦ 1 ¦ register PM/0        ¦ 6 0 0 4\\1 0 0 5\\9 0 0 1
            ucf-2016 ¦ 1 ¦ 3 ¦ ucf-2013             ¦ 6 0 4\\9 0 2\\4 0 3\\2 0 0
            ucf-2021 ¦ 1 ¦ 1 ¦ no multiple of 3     ¦ 7 0 1\\9 0 3
            ucf-2021 ¦ 1 ¦ 1 ¦ the line says 'jpc'  ¦ 0 7 JPC 0 3\\1 9 HAL 0 3
            ucf-2021 ¦ 1 ¦ 2 ¦ lit 0 A              ¦ 0 6 0 4\\1 1 5\\2 9 0 3
            nuaa     ¦ 1 ¦ 3 ¦ has the number 7     ¦ lit 0 1\\lit 0 1\\opr 0 7\\wrt 0 0\\opr 0 0
            ucf-2023 ¦ 3 ¦ 4 ¦ division by zero     ¦ 6 0 3\\1 0 1\\1 0 0\\2 0 4\\9 0 1\\9 0 3
            """)
    void aMisfitNamesItsLine(String course, int exitCode, int line, String cause, String lines) throws IOException {
        Outcome outcome = run(course, lines);
        assertEquals(exitCode, outcome.exitCode(), outcome.err());
        assertTrue(
                outcome.err().contains("a.pcode:" + line + ":") && outcome.err().contains(cause), outcome.err());
    }

    @Test
    void aTraceShowsTheListingsOwnInstructions() throws IOException {
        Path listing = file("a.pcode", "7 0 3\\6 0 4\\9 0 3");
        String trace =
                Outcome.pl0("run", "--trace", "--course", "ucf-2021", listing).err();
        assertTrue(trace.contains("7 0 3") && trace.contains("9 0 3") && trace.contains("0 SL=0 DL=0 RA=0"), trace);
        assertFalse(trace.contains("std"), trace);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            block-jumps = hidden ¦ 2 int 0 3,3 lod 1 3,4 lit 0 1,5 opr 0 2,6 sto 1 3,7 opr 0 0,8 int 0 4,9 opr 0 16,10 sto 0 3,11 cal 0 2,12 lod 0 3,13 opr 0 14,14 opr 0 15,15 opr 0 0
            extends = nuaa\\code-line = "{OP}{l}{a}" ¦ JMP08,JMP02,INT03,LOD13,LIT01,OPR02,STO13,OPR00,INT04,RED03,CAL01,LOD03,WRT00,OPR00
            opcodes = 1 lit opr lod sto cal int jmp sys sys\\sys = 4 write read halt\\opr = 0 return add\\header = 5\\scale = 2\\code-line = "{opcode}{name}{a}" ¦ 7jmp16,7jmp4,6int5,3lod5,1lit1,2add1,4sto5,2return0,6int6,9read5,4sto5,5cal4,3lod5,8write4,9halt6
            """)
    void showPrintsTheCoursesCode(String course, String lines) throws IOException {
        Outcome shown = Outcome.pl0("show", "pcode", "--course", course(course), file("a.pl0", PROGRAM));
        assertEquals(new Outcome(0, lines.replace(',', '\n') + "\n", ""), shown);
    }

    @Test
    void aStyleOverridesTheLineButNotTheMachine() throws IOException {
        String shown = Outcome.pl0("show", "pcode", "--course", "ucf-2021", "--style", "plain", file("a.pl0", PROGRAM))
                .out();
        assertTrue(shown.startsWith("0 jmp 0 24\n1 jmp 0 6\n2 inc 0 4\n"), shown);
    }

    @Test
    void whatTheMachineLacksIsNamedOnce() throws IOException {
        Path program = file("a.pl0", "var x; begin read(x); read(x); write(x mod 2) end.");
        Outcome shown = Outcome.pl0("show", "pcode", "--course", "ustc", program);
        assertEquals(1, shown.exitCode());
        assertEquals(3, shown.err().split("this needs '(read|mod)'").length, shown.err());
    }
}
