package pl0.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.compiler.CourseFiles;
import pl0.course.BadCourse;
import pl0.course.BundledCourses;
import pl0.course.Course;

/** Chooses each program's course: the one that the parameter names, or else the nearest {@code pl0.course}. */
final class Courses {
    private final Report report;
    private final Map<Path, Course> known = new HashMap<>();
    private final @Nullable Course named;

    /** @param parameter empty if it was not given. A path in it starts at the project's folder */
    Courses(String parameter, Path project, Report report) throws IOException, Failure {
        this.report = report;
        this.named = parameter.isEmpty() ? null : named(parameter, project);
    }

    private Course named(String name, Path project) throws IOException, Failure {
        Course bundled = BundledCourses.named(name);
        if (bundled != null) {
            return bundled;
        }
        File file = new File(name).isAbsolute() ? new File(name) : new File(project.toFile(), name);
        if (!file.isFile()) {
            throw new Failure(Message.UNKNOWN_COURSE.with(Message.whole(name), BundledCourses.suggestion(name)));
        }
        return read(file.toPath());
    }

    Course of(SourceFile program) throws IOException, Failure {
        if (named != null) {
            return named;
        }
        Path nearest = CourseFiles.nearest(program.path().resolveSibling(""));
        return nearest == null ? Course.NONE : read(nearest);
    }

    private Course read(Path file) throws IOException, Failure {
        Course course = known.get(file);
        if (course == null) {
            try {
                course = Course.read(CourseFiles.read(file));
            } catch (BadCourse bad) {
                throw report.failure(bad.diagnostic());
            }
            known.put(file, course);
            report.info(Message.USING_COURSE.with(Message.whole(file)));
        }
        return course;
    }
}
