package pl0.api;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pl0.compiler.CompiledProgram;
import pl0.compiler.DeepStack;
import pl0.compiler.LimitedProgram;
import pl0.compiler.RunTimeError;
import pl0.engine.IoFormat;
import pl0.engine.LimitedRun;
import pl0.engine.Setting;
import pl0.ir.QuadProgram;
import pl0.jvm.ClassGenerator;
import pl0.source.Language;

/**
 * A compiled program. It can run any number of times, and in several threads at once.
 *
 * <p>A run without {@link Limits} loads the program's classes and is as fast as Java, but nothing can end a loop that
 * prints nothing. A run with limits counts its steps, and so is a little slower but always ends: use it for other people's
 * programs. Both print the same. Neither leaves a class, a thread or memory behind once the program has ended.
 */
public final class Program {
    private final QuadProgram quads;
    private final Language language;
    private final IoFormat format;
    private final CompiledProgram compiled;

    /** Made for the first run with limits. Two threads may both make it, which does no harm. */
    private volatile @Nullable LimitedProgram limited;

    Program(QuadProgram quads, String className, Language language, IoFormat format) {
        this.quads = quads;
        this.language = language;
        this.format = format;
        this.compiled = new CompiledProgram(
                className, DeepStack.call(() -> ClassGenerator.generate(quads, className, language, format)));
    }

    /** {@return the main class with its package, such as {@code course.Sum}} */
    public String className() {
        return compiled.className();
    }

    /**
     * {@return a new copy of the class files by binary name, the main class first} They are those that {@code pl0
     * compile} writes, and need nothing but Java 8 or later.
     */
    public Map<String, byte[]> classFiles() {
        Map<String, byte[]> copies = new LinkedHashMap<>();
        compiled.classes().forEach((name, bytes) -> copies.put(name, bytes.clone()));
        return copies;
    }

    /**
     * Runs the program at full speed, with no limit.
     *
     * @param input the numbers that it reads
     * @return what it printed; a line ends with {@code \n} on every system
     * @throws RunException at a run-time error
     * @throws CancellationException as for {@link #run(InputStream, OutputStream)}
     */
    public String run(String input) {
        return capture(input, this::run);
    }

    /**
     * Runs the program within limits.
     *
     * @param input the numbers that it reads
     * @param limits what it may use
     * @return what it printed; a line ends with {@code \n} on every system
     * @throws RunException at a run-time error or a limit
     * @throws CancellationException if this thread is interrupted, which ends the program
     */
    public String run(String input, Limits limits) {
        return capture(input, (in, out) -> run(in, out, limits));
    }

    /**
     * Runs the program at full speed, with no limit, and waits for its end. Neither stream is closed.
     *
     * @param in the numbers that it reads; it may read ahead, and a failure to read is a run-time error
     * @param out gets what it prints, as UTF-8, and is flushed
     * @throws RunException at a run-time error
     * @throws UncheckedIOException if {@code out} fails
     * @throws CancellationException if this thread is interrupted. Nothing more reaches {@code out}, but the program
     *     goes on in a daemon thread until it ends or has more to send.
     */
    public void run(InputStream in, OutputStream out) {
        try {
            compiled.run(Objects.requireNonNull(in, "in"), Objects.requireNonNull(out, "out"));
        } catch (RunTimeError error) {
            throw new RunException(RunException.Reason.ERROR, String.valueOf(error.getMessage()));
        }
    }

    /**
     * Runs the program within limits, and waits for its end. Another thread may call the streams. Neither stream is closed, and no limit ends a wait for one.
     *
     * @param in the numbers that it reads; it may read ahead, and a failure to read is a run-time error
     * @param out gets what it prints, as UTF-8, and is flushed
     * @param limits what it may use
     * @throws RunException at a run-time error or a limit
     * @throws UncheckedIOException if {@code out} fails
     * @throws CancellationException if this thread is interrupted, which ends the program
     */
    public void run(InputStream in, OutputStream out, Limits limits) {
        Setting setting = new Setting(
                Objects.requireNonNull(in, "in"),
                Objects.requireNonNull(out, "out"),
                language,
                limits.memoryBytes,
                format);
        LimitedRun.Failure failure =
                limited().run(setting, new LimitedRun.Bounds(limits.steps, limits.time, limits.outputBytes));
        if (failure != null) {
            throw new RunException(RunException.Reason.valueOf(failure.reason().name()), failure.report());
        }
    }

    private LimitedProgram limited() {
        LimitedProgram made = limited;
        if (made == null) {
            made = new LimitedProgram(quads, language, format);
            limited = made;
        }
        return made;
    }

    private static String capture(String input, BiConsumer<InputStream, OutputStream> run) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            run.accept(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out);
        } catch (RunException failed) {
            throw failed.after(out.toString(StandardCharsets.UTF_8));
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
