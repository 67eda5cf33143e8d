package pl0.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import pl0.compiler.SourceReader;
import pl0.compiler.Version;
import pl0.source.Source;

/**
 * The compiler. Mistakes in a program throw no exception: they are in the {@link Compilation}.
 *
 * <pre>{@code
 * String output = Pl0.compileText("var n; begin read(n); write(n * n) end.").program().run("12");
 * }</pre>
 */
public final class Pl0 {
    private static final String NAMELESS = "program.pl0";

    private Pl0() {}

    /**
     * Compiles a text with the default options, as if from a file named {@code program.pl0}.
     *
     * @param text the program
     * @return the messages, and the program unless it has errors
     */
    public static Compilation compileText(String text) {
        return compileText(text, CompileOptions.defaults());
    }

    /**
     * Compiles a text, as if from a file named {@code program.pl0}.
     *
     * @param text the program
     * @param options how to compile it
     * @return the messages, and the program unless it has errors
     */
    public static Compilation compileText(String text, CompileOptions options) {
        return compileText(NAMELESS, text, options);
    }

    /**
     * Compiles a text, as if from a file with the given name.
     *
     * @param fileName what messages call the text, and what its class is named after; no file is opened
     * @param text the program
     * @param options how to compile it
     * @return the messages, and the program unless it has errors
     */
    public static Compilation compileText(String fileName, String text, CompileOptions options) {
        Objects.requireNonNull(fileName, "fileName");
        // Files.readString keeps the byte-order mark that Notepad writes.
        return new Compilation(new Source(fileName, text.startsWith("\uFEFF") ? text.substring(1) : text), options);
    }

    /**
     * Compiles a file with the default options.
     *
     * @param file the program, in any encoding that the command line detects
     * @return the messages, and the program unless it has errors
     * @throws IOException if the file cannot be read, is no text, or has more than 16 MB; or if its {@code pl0.course}
     *     cannot be read or has a mistake
     */
    public static Compilation compileFile(Path file) throws IOException {
        return compileFile(file, CompileOptions.defaults());
    }

    /**
     * Compiles a file.
     *
     * @param file the program, in any encoding that the command line detects or that the options name
     * @param options how to compile it
     * @return the messages, and the program unless it has errors
     * @throws IOException if the file cannot be read, is no text, or has more than 16 MB; or if its {@code pl0.course}
     *     cannot be read or has a mistake
     */
    public static Compilation compileFile(Path file, CompileOptions options) throws IOException {
        Source source;
        try (InputStream in = Files.newInputStream(file)) {
            source = SourceReader.read(file.toString(), in, options.encoding());
        }
        return new Compilation(source, options.forFile(file));
    }

    /** {@return the version of pl0, such as {@code 0.1.0}} */
    public static String version() {
        return Version.current();
    }
}
