package pl0.random;

import static pl0.compiler.Engine.PCODE;
import static pl0.compiler.Engine.STACK;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pl0.ir.Interpreted;
import pl0.ir.QuadProgram;
import pl0.ir.split.Outliner;
import pl0.jvm.Loaded;
import pl0.machine.Machines;
import pl0.opt.Optimizer;

/** One way to run a program. It gives the output, followed by the report of a run-time error if there is one. */
record Engine(String name, Function<RandomProgram, String> action) {
    static final long MOST_STEPS = 2_000_000;

    /** The interpreter comes first, since it can be stopped if a pass has made an endless loop. */
    static List<Engine> forSeed(long seed) {
        List<Engine> engines = new ArrayList<>();
        engines.add(interpreter("optimized", Optimizer::optimize));
        engines.add(new Engine(
                "the p-code machine", program -> onMachine(PCODE, program).orElseThrow()));
        engines.add(new Engine("the stack machine", Engine::onStackMachine));
        engines.add(jvm("plain", UnaryOperator.identity()));
        engines.add(jvm("optimized", Optimizer::optimize));
        if (seed % 5 == 0) { // Split as if the JVM's methods were tiny.
            UnaryOperator<QuadProgram> cut = program -> Outliner.outline(program, 300, 150);
            engines.add(interpreter("in pieces", cut));
            engines.add(jvm("in pieces", cut));
            engines.add(jvm("in pieces, optimized", program -> Optimizer.optimize(cut.apply(program))));
        }
        return engines;
    }

    /** What all others must agree with. */
    static String reference(RandomProgram program, long steps) {
        return Interpreted.run(program.quads(), program.input, steps);
    }

    static Engine interpreter(String name, UnaryOperator<QuadProgram> change) {
        return new Engine(
                "the interpreter, " + name,
                program -> Interpreted.run(change.apply(program.quads()), program.input, 2 * MOST_STEPS));
    }

    private static Optional<String> onMachine(pl0.compiler.Engine machine, RandomProgram program) {
        return Machines.pipeline("prog.pl0", program.text(), program.arithmetic)
                .load(machine)
                .map(executable -> Machines.run(executable, program.input, 50 * MOST_STEPS));
    }

    /** It must run every classic program, and may refuse another. */
    private static String onStackMachine(RandomProgram program) {
        return onMachine(STACK, program)
                .orElseGet(() -> program.isClassic() ? "refused" : reference(program, MOST_STEPS));
    }

    private static Engine jvm(String name, UnaryOperator<QuadProgram> change) {
        return new Engine("the JVM, " + name, program -> new Loaded(change.apply(program.quads())).run(program.input));
    }

    /** A crash is a result like any other, so that it is shrunk too. A hang cannot be stopped, and ends the test. */
    String run(RandomProgram program) {
        FutureTask<String> task = new FutureTask<>(() -> action.apply(program));
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(2, TimeUnit.MINUTES);
        } catch (ExecutionException e) {
            return "crash: " + e.getCause() + " " + List.of(e.getCause().getStackTrace());
        } catch (TimeoutException | InterruptedException e) {
            throw new AssertionError(name + " does not finish:\n" + program, e);
        }
    }
}
