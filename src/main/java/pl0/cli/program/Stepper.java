package pl0.cli.program;

import java.util.Objects;
import pl0.cli.common.Console;
import pl0.cli.common.Message;
import pl0.engine.Executable;
import pl0.engine.Machine;
import pl0.engine.Setting;
import pl0.engine.Trace;
import pl0.runtime.Fault;
import pl0.source.Language;
import pl0.source.Phrase;

/** Drives an interpreter for {@code pl0 run}, with its trace and its limit on steps. */
record Stepper(Console console, boolean traces, long mostSteps) {
    /** The output is shown after so many steps at the latest, which take a fraction of a second. */
    private static final long STEPS_BETWEEN_FLUSHES = 1 << 22;

    /**
     * Runs the program to its end.
     *
     * @throws Fault at a run-time error, or when the steps are used up
     */
    void run(Executable program) {
        // Half of the heap, because a stack that grows is there twice for a moment.
        long memory = Runtime.getRuntime().maxMemory() / 2;
        Machine machine = program.start(new Setting(console.in(), console.out(), console.language(), memory));
        Trace trace = new Trace(console.language());
        if (traces) {
            console.printError(trace.heading());
        }
        while (!machine.halted()) {
            if (machine.steps() >= mostSteps) {
                Phrase text = Message.TOO_MANY_STEPS.with(mostSteps);
                throw machine.stop(new Fault(text.in(Language.EN), text.in(Language.ZH)));
            }
            if (!traces) {
                machine.run(Math.min(STEPS_BETWEEN_FLUSHES, mostSteps - machine.steps()));
            } else if (console.errorsAreLost()) {
                return; // Nobody reads the trace any more, as after "2>&1 | head".
            } else {
                traceStep(machine, trace);
            }
        }
    }

    private void traceStep(Machine machine, Trace trace) {
        Machine.Instruction instruction = Objects.requireNonNull(machine.next());
        try {
            machine.run(1);
        } catch (Fault fault) {
            console.printError(trace.failed(instruction, machine));
            throw fault;
        }
        console.printError(trace.after(instruction, machine));
    }
}
