package pl0.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl0.course.Course;
import pl0.course.OutputKeys;
import pl0.course.Template;
import pl0.dialect.Dialect;
import pl0.dialect.Standard;
import pl0.engine.IoFormat;
import pl0.runtime.CourseOutput;
import pl0.source.Language;
import pl0.types.Arithmetic;

/**
 * Everything but the source that decides what a compilation gives. It is immutable, and made from {@link #DEFAULT} one
 * setting at a time: {@code DEFAULT.with(INT, "64").optimizing(false)}. Of two settings of one option the later counts.
 */
public final class Options {
    public static final Options DEFAULT = new Options(Map.of(), Course.NONE, false, true, Language.EN);

    /** What the language options come to. Only {@link LanguageOption#apply} writes here, while options are made. */
    static final class Rules {
        Dialect dialect = Standard.EXTENDED.dialect();
        Arithmetic arithmetic = Arithmetic.DEFAULT;
        boolean caseSensitive;
    }

    private final Map<LanguageOption, String> given;
    private final Course course;
    private final Rules rules = new Rules();
    private final boolean warningsAreErrors;
    private final boolean optimize;
    private final Language language;

    private Options(
            Map<LanguageOption, String> given,
            Course course,
            boolean warningsAreErrors,
            boolean optimize,
            Language language) {
        this.given = given;
        this.course = course;
        this.warningsAreErrors = warningsAreErrors;
        this.optimize = optimize;
        this.language = language;
        for (LanguageOption option : LanguageOption.values()) {
            option.apply(value(option), rules);
        }
        rules.dialect = course.adapt(rules.dialect);
    }

    /**
     * These options, with one of the table set.
     *
     * @throws IllegalArgumentException if {@link LanguageOption#parse} does not know the value
     */
    public Options with(LanguageOption option, String value) {
        Optional<String> choice = option.parse(value);
        if (choice.isEmpty()) {
            throw new IllegalArgumentException(option.key() + " takes " + option.choices() + ", not " + value);
        }
        Map<LanguageOption, String> more = new EnumMap<>(LanguageOption.class);
        more.putAll(given);
        more.put(option, choice.get());
        return new Options(Collections.unmodifiableMap(more), course, warningsAreErrors, optimize, language);
    }

    public Options with(LanguageOption option, boolean on) {
        return with(option, LanguageOption.onOrOff(on));
    }

    /** These options under a course. Its keys count for the options that are not set, now or later. */
    public Options withCourse(Course chosen) {
        return new Options(given, chosen, warningsAreErrors, optimize, language);
    }

    public Options withWarningsAsErrors(boolean on) {
        return new Options(given, course, on, optimize, language);
    }

    /** These options, with the optimizer on or off. */
    public Options optimizing(boolean on) {
        return new Options(given, course, warningsAreErrors, on, language);
    }

    public Options withLanguage(Language chosen) {
        return new Options(given, course, warningsAreErrors, optimize, chosen);
    }

    /** The language options that were set, even if to their defaults. */
    public Map<LanguageOption, String> given() {
        return given;
    }

    /** An option's value: as it was set, or else as the course has it, or else the default. */
    public String value(LanguageOption option) {
        String ofCourse = course.option(option.key());
        return given.getOrDefault(option, ofCourse != null ? ofCourse : option.defaultValue());
    }

    /** The course, which is {@link Course#NONE} unless one was chosen. */
    public Course course() {
        return course;
    }

    public Dialect dialect() {
        return rules.dialect;
    }

    /** How the program reads and prints under the course. */
    public IoFormat format() {
        OutputKeys keys = course.output();
        Template template = keys.item();
        List<String> item = new ArrayList<>();
        if (template != null) {
            item.add(template.texts().get(0));
            for (int i = 0; i < template.fields().size(); i++) {
                Template.Field field = template.fields().get(i);
                item.add((field.capitals() ? CourseOutput.CAPITALS : CourseOutput.AS_IT_IS)
                        + String.valueOf(field.width()));
                item.add(template.texts().get(i + 1));
            }
        }
        return new IoFormat(keys.characters(), item, keys.end());
    }

    public Arithmetic arithmetic() {
        return rules.arithmetic;
    }

    /** Whether case matters in names. */
    public boolean caseSensitive() {
        return rules.caseSensitive;
    }

    /** Whether a warning stops a program from being compiled. */
    public boolean warningsAreErrors() {
        return warningsAreErrors;
    }

    public boolean optimize() {
        return optimize;
    }

    /** The language of messages, and of the compiled program's run-time errors. */
    public Language language() {
        return language;
    }

    /** Every option's value, as the same text in every run. The plugin compares it to learn that one has changed. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (LanguageOption option : LanguageOption.values()) {
            text.append(option.key() + "=" + value(option) + " ");
        }
        return text + "Werror=" + warningsAreErrors + " optimize=" + optimize + " lang=" + language
                + (course.isNone() ? "" : " course=" + course);
    }
}
