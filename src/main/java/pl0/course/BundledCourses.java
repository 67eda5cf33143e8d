package pl0.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.source.Phrase;
import pl0.source.Source;

/** The courses that come with pl0. Each is an ordinary course file among the resources. */
public final class BundledCourses {
    public static final List<String> NAMES = List.of(
            "tsinghua", "sdu", "buaa", "nuaa", "ustc", "ucf-2013", "ucf-2016", "ucf-2021", "ucf-2023", "ucf-2023-char");

    private BundledCourses() {}

    /** The file of the course with this name, in any case. */
    public static @Nullable Source source(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            return null;
        }
        try (InputStream file = BundledCourses.class.getResourceAsStream(name.concat(".course"))) {
            return new Source(name, new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The course with this name, where {@code none} is {@link Course#NONE}. */
    public static @Nullable Course named(String name) {
        Source file = source(name);
        return file != null ? Course.read(file) : name.equalsIgnoreCase(Course.NONE.name()) ? Course.NONE : null;
    }

    public static List<Course> all() {
        List<Course> courses = new ArrayList<>();
        for (String name : NAMES) {
            courses.add(Objects.requireNonNull(named(name)));
        }
        return courses;
    }

    /** The comment on the first line of a bundled course's file. */
    public static String summary(String name) {
        Source file = Objects.requireNonNull(source(name));
        return file.text(file.lineSpan(1)).substring(1).strip();
    }

    /** Help for one who has asked for a course that is not here. */
    public static Phrase suggestion(String typed) {
        return CourseMessage.suggestion(typed, NAMES);
    }
}
