package pl0.web.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import pl0.compiler.LanguageOption;
import pl0.compiler.Options;
import pl0.compiler.Pipeline;
import pl0.course.BundledCourses;
import pl0.course.Course;
import pl0.source.Source;
import pl0.web.call.Call;
import pl0.web.call.Fields;

/** The program in a request, the options that it is to be compiled with, and the one pipeline that does so. */
record Submission(Pipeline pipeline, Options options) {
    private static final String UNNAMED = "program.pl0";
    private static final Pattern DASH = Pattern.compile("-(.)");

    static Submission of(Call call) {
        Fields flags = call.fields().object("options");
        Options options = Options.DEFAULT.withLanguage(call.language()).withCourse(course(flags));
        for (LanguageOption option : LanguageOption.values()) {
            String key = key(option);
            if (flags.has(key)) {
                options = option.isSwitch()
                        ? options.with(option, flags.flag(key, false))
                        : options.with(option, flags.oneOf(key, option.choices()));
            }
        }
        options = options.optimizing(flags.flag("optimize", false));
        Source source =
                new Source(call.fields().text("file", UNNAMED), call.fields().text("source"));
        return new Submission(new Pipeline(source, options), options);
    }

    /** Only a bundled course can be named, so a request never makes the server read a file. */
    private static Course course(Fields flags) {
        List<String> names = new ArrayList<>(BundledCourses.NAMES);
        names.add(0, Course.NONE.name());
        return flags.has("course")
                ? Objects.requireNonNull(BundledCourses.named(flags.oneOf("course", names)))
                : Course.NONE;
    }

    /** An option's name in JSON: {@code case-sensitive} is {@code caseSensitive}. */
    static String key(LanguageOption option) {
        return DASH.matcher(option.key()).replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    Source source() {
        return pipeline.source();
    }
}
