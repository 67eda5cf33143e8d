package pl0.course;

import java.util.Collection;
import java.util.Locale;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Source;
import pl0.source.Span;

/**
 * One line {@code key = value} of a course file.
 *
 * @param value without its quotes, and with its escapes read
 * @param span where the value is written
 */
record Assignment(Key key, String value, Source source, Span span) {
    /** The one of the key's choices that the value names, in any case. */
    String choice() {
        String choice = value.toLowerCase(Locale.ROOT);
        if (!key.choices().contains(choice)) {
            throw unknown(CourseMessage.BAD_CHOICE, value, key.choices());
        }
        return choice;
    }

    /** A part of the value, read as a number. */
    int number(String digits, int least, int most) {
        if (!digits.matches("-?[0-9]{1,9}") || Integer.parseInt(digits) < least || Integer.parseInt(digits) > most) {
            throw mistake(CourseMessage.BAD_NUMBER, digits, digits, least, most);
        }
        return Integer.parseInt(digits);
    }

    /** A word of the value is none of those that may stand there. */
    BadCourse unknown(Code code, String word, Collection<String> known) {
        return new BadCourse(Diagnostic.of(source, code, place(word), key.word(), word)
                .withHelp(CourseMessage.suggestion(word, known)));
    }

    /** A mistake in a part of the value. */
    BadCourse mistake(Code code, String part, Object... arguments) {
        return new BadCourse(Diagnostic.of(source, code, place(part), arguments));
    }

    /** Where a part last stands as a whole word, or else the place of the whole value. */
    Span place(String part) {
        String written = source.text(span);
        for (int at = written.lastIndexOf(part); at >= 0 && !part.isEmpty(); at = written.lastIndexOf(part, at - 1)) {
            if (!isInWord(written, at - 1) && !isInWord(written, at + part.length())) {
                return new Span(span.start() + at, span.start() + at + part.length());
            }
        }
        return span;
    }

    private static boolean isInWord(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }
}
