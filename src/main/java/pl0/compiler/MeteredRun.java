package pl0.compiler;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import pl0.engine.Budget;
import pl0.engine.LimitedRun.Bounds;
import pl0.engine.LimitedRun.Failure;
import pl0.engine.LimitedRun.Reason;
import pl0.engine.Setting;
import pl0.ir.interpret.Footprint;
import pl0.jvm.MeteredClasses;
import pl0.source.Interruption;
import pl0.source.Language;

/** One run of {@link MeteredClasses}, on a thread whose stack holds all the calls that the memory limit allows. */
final class MeteredRun {
    /**
     * Calls lie outside Java's heap, so a full heap would not end them. They may count for this many heaps, which is
     * more than the interpreter can fit into one.
     */
    private static final int MOST_HEAPS = 2;

    private final MeteredClasses program;
    private final String file;
    private final Setting setting;
    private final long mostSteps;
    private final long memory;
    private final Budget budget;
    private final CompletableFuture<@Nullable Failure> outcome = new CompletableFuture<>();
    private @Nullable Thread thread;
    private Reason reason = Reason.ERROR;

    MeteredRun(MeteredClasses program, String file, Setting setting, Bounds bounds) {
        this.program = program;
        this.file = file;
        this.setting = setting;
        this.mostSteps = bounds.steps();
        long heap = Runtime.getRuntime().maxMemory();
        this.memory = setting.memory() / MOST_HEAPS > heap ? MOST_HEAPS * heap : setting.memory();
        this.budget = new Budget(bounds, setting.out());
    }

    /** False, with both streams untouched, if there is no stack of that size. */
    boolean start() {
        OptionalLong stack = program.stack().bytesFor(Math.min(memory / Footprint.LEAST_CALL_BYTES, program.deepest()));
        if (stack.isEmpty()) {
            return false;
        }
        try {
            thread = new Thread(null, this::run, file, stack.getAsLong());
            thread.setDaemon(true);
            thread.start();
            return true;
        } catch (OutOfMemoryError refused) {
            return false;
        }
    }

    /** Waits for the end. An interrupt is passed on to the program, which ends at its next check. */
    @Nullable
    Failure await() {
        boolean interrupted = false;
        while (thread != null && thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                thread.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
            Interruption.notice();
        }
        try {
            return budget.verdict(outcome.join(), file, setting.language());
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    private void run() {
        ClassLoader loader = new CompiledProgram.Loader(program.classes());
        try {
            load(loader).call();
            Interruption.notice(); // The program takes a cancellation for the statement 'halt'.
            outcome.complete(null);
        } catch (Throwable thrown) {
            // The only exception class that a program brings along is that of its run-time errors.
            if (loader.equals(thrown.getClass().getClassLoader())) {
                outcome.complete(new Failure(reason, String.valueOf(thrown.getMessage())));
            } else {
                outcome.completeExceptionally(thrown);
            }
        }
    }

    private Callable<?> load(ClassLoader loader) throws ReflectiveOperationException {
        Method allow = loader.loadClass(MeteredClasses.METER)
                .getMethod("allow", long.class, long.class, boolean.class, LongFunction.class);
        allow.setAccessible(true);
        LongFunction<@Nullable String> supervisor = this::check;
        allow.invoke(null, mostSteps, memory - program.mainBytes(), memory < setting.memory(), supervisor);

        Constructor<?> entry =
                loader.loadClass(MeteredClasses.ENTRY).getDeclaredConstructor(InputStream.class, OutputStream.class);
        entry.setAccessible(true);
        return (Callable<?>) entry.newInstance(setting.in(), budget.output());
    }

    private @Nullable String check(long steps) {
        Budget.Excess excess = budget.check(steps);
        if (excess == null) {
            return null;
        }
        reason = excess.reason();
        return excess.fault().text(setting.language() == Language.ZH);
    }
}
