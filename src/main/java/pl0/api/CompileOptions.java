package pl0.api;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.compiler.ClassNames;
import pl0.compiler.CourseFiles;
import pl0.compiler.JavaNames;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;
import pl0.course.BadCourse;
import pl0.course.BundledCourses;
import pl0.course.Course;
import pl0.source.DiagnosticPrinter;
import pl0.source.Severity;
import pl0.source.Source;

/**
 * The flags of the command line, with the same defaults. Each {@code with} method gives a changed copy:
 *
 * <pre>{@code
 * CompileOptions options = CompileOptions.defaults().withStandard(Standard.CLASSIC).withIntegerBits(64);
 * }</pre>
 */
public final class CompileOptions {
    /** A level of the language, as for {@code --std}. */
    public enum Standard {
        /** The classic language and the extensions that courses add to it. */
        EXTENDED,
        /** Wirth's language. */
        CLASSIC,
        /** The classic language with the limits of the textbook's compiler. */
        TEXTBOOK
    }

    /** What a result that is too large does, as for {@code --overflow}. */
    public enum Overflow {
        /** It is a run-time error. */
        CHECK,
        /** It wraps around, as in Java. */
        WRAP
    }

    /** A language of messages, as for {@code --lang}. */
    public enum Language {
        /** English. */
        EN,
        /** Simplified Chinese. */
        ZH
    }

    /** Each {@code with} method changes a fresh copy, and nothing changes it afterwards. So threads can share it. */
    private static final class Values implements Cloneable {
        Options options = Options.DEFAULT;
        boolean courseChosen;
        String packageName = "";

        @Nullable
        String className;

        @Nullable
        Charset encoding;

        Values copy() {
            try {
                return (Values) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private final Values values;

    private CompileOptions(Values values) {
        this.values = values;
    }

    /** {@return the options of the command line when it is given no flag} */
    public static CompileOptions defaults() {
        return new CompileOptions(new Values());
    }

    /**
     * {@return a copy with this {@code --std}}
     *
     * @param standard the level of the language; {@code EXTENDED} by default
     */
    public CompileOptions withStandard(Standard standard) {
        return with(values.options.with(LanguageOption.STD, standard.name()));
    }

    /**
     * {@return a copy with this {@code --overflow}}
     *
     * @param overflow what an overflow does; {@code CHECK} by default
     */
    public CompileOptions withOverflow(Overflow overflow) {
        return with(values.options.with(LanguageOption.OVERFLOW, overflow.name()));
    }

    /**
     * {@return a copy with this {@code --int}}
     *
     * @param bits the size of an integer; 32 by default
     * @throws IllegalArgumentException if it is not 16, 32 or 64
     */
    public CompileOptions withIntegerBits(int bits) {
        if (LanguageOption.INT.parse(Integer.toString(bits)).isEmpty()) {
            throw new IllegalArgumentException("an integer has 16, 32 or 64 bits, not " + bits);
        }
        return with(values.options.with(LanguageOption.INT, Integer.toString(bits)));
    }

    /**
     * {@return a copy with or without {@code --case-sensitive}}
     *
     * @param on whether case matters in names; by default it does not
     */
    public CompileOptions withCaseSensitive(boolean on) {
        return with(values.options.with(LanguageOption.CASE_SENSITIVE, on));
    }

    /**
     * {@return a copy with or without {@code -Werror}}
     *
     * @param on whether a warning counts as an error; by default it does not
     */
    public CompileOptions withWarningsAsErrors(boolean on) {
        return with(values.options.withWarningsAsErrors(on));
    }

    /**
     * {@return a copy with {@code -O1} or {@code -O0}}
     *
     * @param on whether the program is optimized; by default it is
     */
    public CompileOptions withOptimizer(boolean on) {
        return with(values.options.optimizing(on));
    }

    /**
     * {@return a copy with this {@code --lang}}
     *
     * @param language that of diagnostics and run-time errors; {@code EN} by default, whatever {@code PL0_LANG} says
     */
    public CompileOptions withLanguage(Language language) {
        return with(values.options.withLanguage(pl0.source.Language.valueOf(language.name())));
    }

    /**
     * {@return a copy with this {@code --encoding}}
     *
     * @param encoding that of a file without a byte-order mark; by default it is detected
     */
    public CompileOptions withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = Objects.requireNonNull(encoding));
    }

    /**
     * {@return a copy with this {@code --package}}
     *
     * @param name the package of the classes, such as {@code course.lab1}; by default it is empty, for none
     * @throws IllegalArgumentException if it is no package name, or the package belongs to Java, as {@code java.x} does
     */
    public CompileOptions withPackage(String name) {
        if (!name.isEmpty() && (!JavaNames.isPackageName(name) || JavaNames.belongsToJava(name))) {
            throw new IllegalArgumentException("'" + name + "' is no package name, or the package belongs to Java");
        }
        return with(copy -> copy.packageName = name);
    }

    /**
     * {@return a copy with this {@code --class-name}}
     *
     * @param name the main class, without its package; by default {@code hello-world.pl0} gives {@code HelloWorld}
     * @throws IllegalArgumentException unless it is a Java identifier of up to 200 letters, digits and underscores
     */
    public CompileOptions withClassName(String name) {
        if (!JavaNames.isSimpleName(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot name a class");
        }
        return with(copy -> copy.className = name);
    }

    /**
     * {@return a copy with this {@code --course}} Options that are set, before or after, override the course's keys.
     *
     * @param name a bundled course, or {@code none}. By default a file gets the nearest {@code pl0.course}, and a text
     *     no course
     * @throws IllegalArgumentException if no bundled course has that name
     */
    public CompileOptions withCourse(String name) {
        Course course = BundledCourses.named(name);
        if (course == null) {
            throw new IllegalArgumentException("there is no course '" + name + "'; "
                    + BundledCourses.suggestion(name).in(pl0.source.Language.EN));
        }
        return with(course);
    }

    /**
     * {@return a copy with this {@code --course}} Options that are set, before or after, override the course's keys.
     *
     * @param file a course file, which is read at once
     * @throws IOException if it cannot be read, or has a mistake. The message then shows its line
     */
    public CompileOptions withCourse(Path file) throws IOException {
        try {
            return with(Course.read(CourseFiles.read(file)));
        } catch (BadCourse bad) {
            throw new IOException(
                    DiagnosticPrinter.print(bad.diagnostic(), Severity.ERROR, values.options.language(), false), bad);
        }
    }

    /** These options with the nearest {@code pl0.course} of a source, unless a course was chosen. */
    CompileOptions forFile(Path source) throws IOException {
        boolean onDisk = source.getFileSystem().equals(FileSystems.getDefault());
        Path nearest = values.courseChosen || !onDisk ? null : CourseFiles.nearest(source.resolveSibling(""));
        return nearest == null ? this : withCourse(nearest);
    }

    private CompileOptions with(Course course) {
        return with(copy -> {
            copy.options = copy.options.withCourse(course);
            copy.courseChosen = true;
        });
    }

    private CompileOptions with(Options options) {
        return with(copy -> copy.options = options);
    }

    private CompileOptions with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new CompileOptions(copy);
    }

    Options forPipeline() {
        return values.options;
    }

    @Nullable
    Charset encoding() {
        return values.encoding;
    }

    String binaryName(Source source) {
        String simpleName = values.className != null ? values.className : ClassNames.of(source.fileName());
        return values.packageName.isEmpty() ? simpleName : values.packageName + "." + simpleName;
    }
}
