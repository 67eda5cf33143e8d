package pl0.jvm;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.compiler.DeepStack;
import pl0.ir.Body;
import pl0.ir.Interpreted;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.opt.Optimizer;

/** Programs that keep each limit of the manual, but would pass one of the JVM's or fill the heap by their combination. */
class LimitsTogetherTest {
    private static final String LONGEST_NAME = "p".repeat(60_000);

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
    }

    /** Runs the program in all four ways, and gives the bytes of its optimized classes. */
    private static int check(String expected, String text) {
        return DeepStack.call(() -> {
            QuadProgram plain = Quads.of(text);
            int bytes = 0;
            for (QuadProgram program : List.of(plain, Optimizer.optimize(plain))) {
                Loaded loaded = new Loaded(program);
                assertEquals(expected.replace("FILE", plain.file()), loaded.run("5"));
                assertEquals(expected.replace("FILE", plain.file()), Interpreted.run(program, "5", 10_000_000));
                bytes = loaded.classes().values().stream()
                        .mapToInt(file -> file.length)
                        .sum();
            }
            return bytes;
        });
    }

    @Test
    void manyRoutinesWithManyVarParameters() {
        String parameters = each(81, ",", i -> "_" + i);
        String arguments = each(81, ",", i -> "g");
        check(
                "5\n",
                "var g;" + each(400, "", i -> "procedure p" + i + "(var " + parameters + "); while g < 0 do g := 1;")
                        + "begin ? g;" + each(400, ";", i -> "p" + i + "(" + arguments + ")") + "; ! g end.");
    }

    @Test
    void anErrorInAnInlinedRoutineShowsItsLongNameWhole() {
        check(
                "FILE:1: run-time error: division by zero: 1 / 0\n  in " + LONGEST_NAME
                        + ", line 1\n  called from the main program, line 2",
                "procedure P; var V; begin ? V; ! 1 / (V - 5) end;\ncall P."
                        .replace("P", LONGEST_NAME)
                        .replace("V", "v".repeat(60_000)));
    }

    @Test
    void aLongNameIsNotCopiedForEachPieceAndLine() {
        String text = "var i; procedure P; begin ? i;" + "\n".repeat(50_000) + "i := i + 1;\n".repeat(3000)
                + "! i end; call P.";
        assertTrue(check("3005\n", text.replace("P", LONGEST_NAME)) < 500_000);
    }

    @Test
    void inliningALongChainEnds() {
        String text = "var g; procedure p0; g := g + 1;"
                + each(3000, "", i -> "procedure p" + (i + 1) + "; call p" + i + ";") + "begin ? g; p3000; ! g end.";
        check("6\n", text);
        assertTrue(DeepStack.call(() -> Optimizer.optimize(Quads.of(text)))
                        .bodies()
                        .size()
                > 1000);
    }

    @Test
    void aHugeSourceIsCutWhileItIsLowered() {
        String statements =
                "a[i - 1, 1] := a[i - 1, 1] + (i + (i - (i + i))) + 1; if i > 9 then return 0;\n".repeat(300);
        String sums = ("a[0, 0] := a[0, 0] + i" + " - (i".repeat(300) + ")".repeat(300) + ";").repeat(10);
        String text = " ".repeat(4_000_000) + "var a[3, 3]; function f(n); var i; begin for i := 1 to n do begin "
                + statements + sums + " end; return a[0, 0] + a[1, 1] end;\nbegin ! f(2); ! f(4) end.";
        assertTrue(Quads.of(text).bodies().stream().map(Body::routine).anyMatch(routine -> routine.isPiece()));
        assertEquals(
                "330\n", Interpreted.run(Quads.of(text.strip()), "", 1_000_000).substring(0, 4));
        check(Interpreted.run(Quads.of(text.strip()), "", 1_000_000), text);
    }
}
