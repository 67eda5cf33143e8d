package pl0.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One run of a compiled program, which extends this class. The program gets a thread of its own, because plain {@code
 * java} gives the main thread too small a stack for deep recursion.
 */
public abstract class Launcher implements Callable<Void> {
    public static final int FAULT_EXIT_CODE = 3;

    private static final int FLUSH_EVERY_MILLISECONDS = 100;

    private final Input input;
    private final Output output;
    private final String file;
    private final boolean chinese;
    private final long stackBytes;

    protected Launcher(Input input, Output output, String file, boolean chinese, long stackBytes) {
        this.input = input;
        this.output = output;
        this.file = file;
        this.chinese = chinese;
        this.stackBytes = stackBytes;
    }

    protected abstract void mainBlock(Input input, Output output);

    /** The table that {@link StackTrace} reads. */
    protected abstract String sites();

    /** What {@code main} does. */
    public final void runAndExit() {
        try {
            run();
        } catch (Fault fault) {
            exit(FAULT_EXIT_CODE, fault.text(chinese));
        } catch (UncheckedIOException e) {
            IOException cause = e.getCause();
            if (cause != null && !isClosedPipe(cause)) {
                exit(2, file + (chinese ? ": 无法写出结果：" : ": cannot write the output: ") + cause.getMessage());
            }
        }
    }

    private static void exit(int code, String message) {
        byte[] bytes = (message + "\n").getBytes(StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(ConsoleOutput.of(System.err, "stderr"));
        err.write(bytes, 0, bytes.length);
        err.flush();
        System.exit(code);
    }

    /** What {@code run} does. */
    public final void run() {
        FutureTask<Void> task = new FutureTask<>(this);
        start(task);
        while (true) {
            try {
                task.get(FLUSH_EVERY_MILLISECONDS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException e) {
                output.flushFinishedLines();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException) {
                    throw (RuntimeException) e.getCause();
                }
                throw new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                output.abandon();
                Thread.currentThread().interrupt();
                throw new CancellationException("the run of " + file + " was interrupted");
            }
        }
    }

    private void start(Runnable task) {
        for (long bytes = stackBytes; ; bytes /= 2) {
            try {
                Thread thread = new Thread(null, task, file, bytes);
                thread.setDaemon(true);
                thread.start();
                return;
            } catch (OutOfMemoryError e) { // A 32-bit JVM has little address space to give.
                if (bytes < 1 << 20) {
                    throw e;
                }
            }
        }
    }

    @Override
    public final Void call() {
        try {
            mainBlock(input, output);
            return null;
        } catch (CancellationException halted) {
            return null;
        } catch (Fault fault) {
            throw locate(fault, fault);
        } catch (StackOverflowError e) {
            throw locate(Fault.stackOverflow(), e);
        } catch (OutOfMemoryError e) {
            throw locate(Fault.outOfMemory(), e);
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            throw new Fault(compileAgain(file, chinese), compileAgain(file, chinese));
        } finally {
            output.flush();
        }
    }

    /** The statement {@code halt}, which unwinds all calls. */
    @SuppressWarnings("DoNotCallSuggester") // Throwing is how it works.
    public static void halt() {
        throw new CancellationException();
    }

    /** What a program says when its classes do not fit together. */
    public static String compileAgain(String file, boolean chinese) {
        return file
                + (chinese
                        ? ": 该程序的类文件不全，或者来自不同的编译；请重新编译"
                        : ": the program's class files are incomplete or from different compilations; compile again");
    }

    private Fault locate(Fault fault, Throwable thrown) {
        CallChain chain = new CallChain(file, chinese);
        new StackTrace(getClass().getName(), sites()).addCalls(thrown, chain);
        return chain.locate(fault);
    }

    /** Standard output without {@code System.out}, which swallows errors and so would never notice a closed pipe. */
    public static OutputStream standardOutput() {
        return ConsoleOutput.of(new FileOutputStream(FileDescriptor.out), "stdout");
    }

    /** Whether the reader has gone, as in {@code | head}. Java tells only by a message in the system's language. */
    public static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("pipe") || message.contains("管道")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return message.equals(closedPipe.getMessage());
        }
    }
}
