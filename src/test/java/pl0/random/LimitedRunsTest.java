package pl0.random;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import pl0.compiler.LimitedProgram;
import pl0.engine.IoFormat;
import pl0.engine.LimitedRun;
import pl0.engine.LimitedRun.Bounds;
import pl0.engine.LimitedRun.Failure;
import pl0.engine.LimitedRun.Reason;
import pl0.engine.Setting;
import pl0.ir.QuadProgram;
import pl0.ir.Quads;
import pl0.ir.interpret.Interpreter;
import pl0.ir.split.Outliner;
import pl0.jvm.Loaded;
import pl0.jvm.MeteredClasses;
import pl0.opt.Optimizer;
import pl0.source.Language;
import pl0.types.Arithmetic;

/** Classes that count their steps and their memory come to the interpreter's verdict, also just at a limit. */
class LimitedRunsTest {
    private static final long FIRST_SEED = Long.getLong("random.seed", 0);
    private static final int COUNT = Integer.getInteger("random.count", 25);
    private static final long AMPLE = 4 << 20;

    /** The reason is null, and the report empty, for a run that has come to its end. */
    private record Outcome(String output, Reason reason, String report) {}

    /** One program on both engines. */
    private static final class Runs {
        private final QuadProgram quads;
        private final String input;
        private final LimitedProgram classes;
        private long stepsTaken;

        Runs(QuadProgram quads, String input) {
            this.quads = quads;
            this.input = input;
            this.classes = new LimitedProgram(quads, Language.EN, IoFormat.PLAIN);
        }

        Outcome metered(long steps, long memory, long output) {
            return outcome(classes::run, steps, memory, output);
        }

        Outcome interpreted(long steps, long memory, long output) {
            return outcome(this::interpret, steps, memory, output);
        }

        private Failure interpret(Setting setting, Bounds bounds) {
            LimitedRun run = new LimitedRun(Interpreter.of(quads), quads.file(), setting, bounds);
            run.finish();
            stepsTaken = run.machine().steps();
            return run.failure();
        }

        private Outcome outcome(BiFunction<Setting, Bounds, Failure> engine, long steps, long memory, long output) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Failure failure = engine.apply(
                    new Setting(new ByteArrayInputStream(input.getBytes(UTF_8)), out, Language.EN, memory),
                    new Bounds(steps, Duration.ofHours(1), output));
            return failure == null
                    ? new Outcome(out.toString(UTF_8), null, "")
                    : new Outcome(out.toString(UTF_8), failure.reason(), failure.report());
        }

        /** The fewest bytes with which the program ends as it does with many. */
        long leastMemory(Outcome whole) {
            long low = 0;
            long high = AMPLE;
            while (low < high) {
                long middle = (low + high) / 2;
                if (interpreted(AMPLE, middle, AMPLE).equals(whole)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }

    @Test
    void randomProgramsAgree() {
        int metered = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
            RandomProgram program = RandomProgramTest.generate(seed, RandomProgramTest.features(seed));
            QuadProgram cut = seed % 5 == 0 ? Outliner.outline(program.quads(), 300, 150) : program.quads();
            QuadProgram quads = seed % 3 == 0 ? cut : Optimizer.optimize(cut);
            metered += MeteredClasses.of(quads, Language.EN, IoFormat.PLAIN).isPresent() ? 1 : 0;
            compare(quads, program.input, new SplittableRandom(seed), "seed " + seed + ":\n" + program);
        }
        assertTrue(metered > COUNT * 3 / 4, metered + " ran as classes");
    }

    @Test
    void copiesInALoopAndArraysOfFinishedCallsCountOnce() {
        String text = """
                var a[50], i;
                procedure q; var c[300]; c[i] := 1;
                function f(b: array[50] of integer; n: integer): integer; var k;
                begin
                  b[0] := n; call q;
                  if n > 0 then for k := 1 to 2 do b[1] := f(b, f(b, 0) + n - 1);
                  return b[0]
                end;
                for i := 1 to 5 do write(f(a, i)).""";
        compare(Quads.of(text, Arithmetic.DEFAULT), "", new SplittableRandom(0), text);
    }

    private static void compare(QuadProgram quads, String input, SplittableRandom random, String name) {
        Runs runs = new Runs(quads, input);
        Outcome whole = runs.interpreted(AMPLE, AMPLE, AMPLE);
        long steps = runs.stepsTaken;
        assertNotEquals(Reason.STEP_LIMIT, whole.reason(), name);
        long memory = runs.leastMemory(whole);
        long output = whole.output().getBytes(UTF_8).length;
        assertEquals(whole, runs.metered(steps, memory, output), name);
        assertEquals(new Loaded(quads).run(input).strip(), (whole.output() + whole.report()).strip(), name);

        for (long fewer : new long[] {steps - 1, random.nextLong(steps)}) {
            Outcome stopped = runs.metered(fewer, AMPLE, AMPLE);
            assertEquals(runs.interpreted(fewer, AMPLE, AMPLE).output(), stopped.output(), name);
            if (stopped.reason() == Reason.ERROR) { // It lies in the stretch in which the steps ran out.
                assertEquals(whole, stopped, name);
            } else {
                assertEquals(Reason.STEP_LIMIT, stopped.reason(), name);
            }
        }
        // The interpreter goes on counting the call of a piece that has made an array.
        if (memory > 0
                && quads.bodies().stream().noneMatch(body -> body.routine().isPiece())) {
            assertEquals(runs.interpreted(AMPLE, memory - 1, AMPLE), runs.metered(AMPLE, memory - 1, AMPLE), name);
        }
        if (output > 0) {
            long less = random.nextLong(output);
            assertEquals(runs.interpreted(AMPLE, AMPLE, less), runs.metered(AMPLE, AMPLE, less), name);
        }
    }
}
