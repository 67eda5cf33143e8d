package pl0.cli.program;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pl0.cli.common.Console;
import pl0.cli.common.ExitCode;
import pl0.cli.common.InputFile;
import pl0.cli.common.Message;
import pl0.cli.common.Refusal;
import pl0.compiler.Engine;
import pl0.course.BundledCourses;
import pl0.course.Course;
import pl0.source.Source;
import pl0.source.Text;

/** {@code pl0 course}: lists the bundled courses, or prints a course file. */
@Command(
        description = "List the bundled courses, or print a course file to copy.",
        footer = {"  pl0 course", "  pl0 course tsinghua > pl0.course", "  pl0 course homework/prog.pl0"})
public final class CourseCommand implements Callable<Integer> {
    private static final Text APPLIES = new Text("the course file '{0}' applies to '{1}'", "课程文件 '{0}' 对 '{1}' 生效");
    private static final Text NONE_APPLIES = new Text("no pl0.course applies to '{0}'", "没有对 '{0}' 生效的 pl0.course");

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            descriptionKey = "courseName",
            description = "A bundled course; or a program or directory, to print the pl0.course that applies to it.")
    @Nullable
    String name;

    private final Console console;

    public CourseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Refusal {
        if (name == null) {
            for (String course : BundledCourses.NAMES) {
                console.print(String.format(Locale.ROOT, "%-15s%s\n", course, BundledCourses.summary(course)));
            }
            return ExitCode.DONE;
        }
        Source file = BundledCourses.source(name);
        file = file != null ? file : onDisk(name);
        if (file != null) {
            var unused = Course.read(file); // A mistake in it is reported here, as it would be in use.
            console.print(file.text().endsWith("\n") ? file.text() : file.text() + "\n");
        }
        return ExitCode.DONE;
    }

    private @Nullable Source onDisk(String path) throws Refusal {
        boolean isFolder = new File(path).isDirectory();
        if (!isFolder
                && !path.toLowerCase(Locale.ROOT).endsWith(".pl0")
                && Engine.ofListing(path).isEmpty()) {
            return CourseChoice.read(path);
        }
        String nearest = CourseChoice.nearest(
                isFolder ? Path.of(path) : InputFile.one(path).folder());
        if (nearest == null) {
            console.say(NONE_APPLIES.with(Message.whole(path)));
            return null;
        }
        console.say(APPLIES.with(Message.whole(nearest), Message.whole(path)));
        return CourseChoice.read(nearest);
    }
}
