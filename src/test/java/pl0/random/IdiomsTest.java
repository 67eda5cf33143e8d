package pl0.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.ir.Interpreted;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.jvm.Loaded;
import pl0.opt.Optimizer;
import pl0.opt.Pass;
import pl0.types.Arithmetic;

/**
 * Random programs made of classic PL/0's idioms: flags, repeated conditions, sums of squares, and recursions with base
 * cases that talk through globals. They have so few names and numbers that tests often decide each other, which the
 * programs of {@link Generator} seldom do.
 */
class IdiomsTest {
    private static final int COUNT = Integer.getInteger("random.count", 100);
    private static final long MOST_STEPS = 20_000;

    private SplittableRandom random;

    @Test
    void theOptimizerChangesNoResult() {
        int finished = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            random = new SplittableRandom(seed);
            String text = program();
            QuadProgram plain = Quads.of(text, new Arithmetic((seed & 1) != 0, (seed & 2) != 0));
            QuadProgram optimized = Optimizer.optimize(plain);
            for (int run = 0; run < 6; run++) {
                String input = number() + " " + number() + " " + number();
                String expected = Interpreted.run(plain, input, MOST_STEPS);
                if (!expected.endsWith(Interpreted.UNFINISHED)) {
                    finished++;
                    assertEquals(expected, Interpreted.run(optimized, input, 3 * MOST_STEPS), text + input);
                    if (run == 0) {
                        assertEquals(expected, new Loaded(optimized).run(input), text + input);
                    }
                }
            }
        }
        assertTrue(finished > 3 * COUNT, finished + " runs finished");
    }

    @Test
    void theProgramsReachThePassesForIdioms() {
        Set<Pass> idle =
                EnumSet.of(Pass.KNOWN_BRANCHES, Pass.GLOBALS_TO_PARAMETERS, Pass.BASE_CASE_INLINING, Pass.VALUE_RANGES);
        for (int seed = 0; seed < 10; seed++) {
            random = new SplittableRandom(seed);
            Optimizer.changes(Quads.of(program())).forEach(change -> idle.remove(change.pass()));
        }
        assertEquals(Set.of(), idle);
    }

    private String program() {
        String inner = "if n > 0 then begin " + statements(1, "p(n - 1, " + name() + ")") + " end";
        String again = pick("p(n - 1, x)", "p(n - 2, " + name() + ")", "p(n - 1, r)", "q");
        String body = "begin %s; %s; %s; p(n - 1, %s); %s end"
                .formatted(statements(1, again), again, statements(1, again), name(), assignment());
        return """
            var a, b, go, x, r;
            procedure p(n; %s r);
              var x;
              procedure q; %s;
            begin %s;
              if n <= 0 then %s else if %s then %s else %s
            end;
            begin read(a, b, x); %s; p(3, %s); %s; write(%s, %s) end.
            """.formatted(
                        pick("", "", "var"),
                        inner,
                        pick("", "", "x := n", "x := " + value(), assignment()),
                        assignment(),
                        condition(),
                        assignment(),
                        body,
                        statements(2, "p(2, r)"),
                        name(),
                        statements(2, "p(1, x)"),
                        name(),
                        name());
    }

    private String statements(int depth, String call) {
        return IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> statement(depth, call))
                .collect(Collectors.joining("; "));
    }

    private String statement(int depth, String call) {
        return switch (random.nextInt(depth < 0 ? 5 : 10)) {
            case 0, 1, 2 -> assignment();
            case 3 -> "write(" + value() + ")";
            case 4 -> pick(call, assignment(), assignment());
            case 5 ->
                "go := 1; while go = 1 do begin %s; x := x + 1; if x > 3 then go := 0; if %s then go := 0; if go = 1 then %s end"
                        .formatted(statements(depth - 1, call), condition(), assignment());
            case 6 -> "if %s then %s else %s".formatted(condition(), assignment(), assignment());
            default -> "if %s then begin %s end".formatted(condition(), statements(depth - 1, call));
        };
    }

    private String assignment() {
        return name() + " := " + value();
    }

    private String value() {
        String name = name();
        return pick(number(), "0", name, name + " + 1", name + " - 1", name + " + " + name(), "2 * a * b", "a * a");
    }

    private String condition() {
        String left = pick(name(), name(), name(), name() + " + 1", "a * a + b * b", "a * a / 4 + b", "a + b");
        String comparison = left + pick(" = ", " # ", " < ", " <= ", " > ", " >= ") + pick(name(), "0", "1", number());
        return pick(comparison, comparison, comparison, "odd " + left);
    }

    private String name() {
        return pick("a", "a", "b", "go", "x", "r");
    }

    private String number() {
        return pick("0", "1", "2", "3", "-1", "-2", "100", "46340", "2147483647", "-2147483647");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
