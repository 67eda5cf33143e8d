package pl0.course;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pl0.source.Code;
import pl0.source.Diagnostic;
import pl0.source.Source;
import pl0.source.Span;

/** Splits a course file into its keys and values. What the values mean is for {@link Course} to find out. */
final class CourseFile {
    /** Keeps a template within what a class file can hold. */
    private static final int LONGEST_VALUE = 10_000;

    private final Source source;
    private final String text;
    private final Map<Key, Assignment> keys = new EnumMap<>(Key.class);
    private int at;
    private int lineEnd;

    private CourseFile(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** The file's own keys, and those of the course that it extends which it does not replace. */
    static Map<Key, Assignment> read(Source source) {
        Map<Key, Assignment> own = new CourseFile(source).lines();
        Assignment parent = own.remove(Key.EXTENDS);
        if (parent == null) {
            return own;
        }
        Source bundled = BundledCourses.source(parent.value());
        if (bundled == null) {
            throw new BadCourse(Diagnostic.of(source, CourseMessage.UNKNOWN_COURSE, parent.span(), parent.value())
                    .withHelp(BundledCourses.suggestion(parent.value())));
        }
        Map<Key, Assignment> all = read(bundled);
        all.putAll(own);
        return all;
    }

    private Map<Key, Assignment> lines() {
        for (int line = 1; at < text.length(); line++) {
            lineEnd = source.lineSpan(line).end();
            skipSpace();
            if (!atEnd()) {
                assignment();
            }
            at = lineEnd + 1;
        }
        return keys;
    }

    private void assignment() {
        Span word = upTo("=#");
        if (atEnd() || word.start() == word.end()) {
            throw mistake(CourseMessage.NO_ASSIGNMENT, new Span(word.start(), lineEnd));
        }
        Key key = key(word);
        at++;
        skipSpace();
        if (atEnd()) {
            throw mistake(CourseMessage.NO_VALUE, word, key.word());
        }
        Assignment line = text.charAt(at) == '"' ? quoted(key) : plain(key);
        if (line.value().length() > LONGEST_VALUE) {
            throw mistake(CourseMessage.LONG_VALUE, line.span(), LONGEST_VALUE);
        }
        Assignment earlier = keys.put(key, line);
        if (earlier != null) {
            throw mistake(
                    CourseMessage.REPEATED_KEY,
                    word,
                    key.word(),
                    source.line(earlier.span().start()));
        }
    }

    private Key key(Span span) {
        String word = source.text(span);
        List<String> known = new ArrayList<>();
        for (Key key : Key.values()) {
            if (key.word().equals(word)) {
                return key;
            }
            known.add(key.word());
        }
        throw new BadCourse(Diagnostic.of(source, CourseMessage.UNKNOWN_KEY, span, word)
                .withHelp(CourseMessage.suggestion(word, known)));
    }

    /** Whoever writes an escape or a Chinese keyboard's quote here does not mean it to be printed as it stands. */
    private Assignment plain(Key key) {
        Span span = upTo("#");
        String value = source.text(span);
        for (String suspect : List.of("\\n", "\\t", "\u201C", "\u201D")) {
            if (value.contains(suspect)) {
                throw mistake(CourseMessage.NEEDS_QUOTES, span, suspect);
            }
        }
        return new Assignment(key, value, source, span);
    }

    private Assignment quoted(Key key) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < lineEnd && text.charAt(at) != '"') {
            char next = text.charAt(at++);
            value.append(next == '\\' && at < lineEnd ? escape() : next);
        }
        if (at == lineEnd) {
            throw mistake(CourseMessage.UNCLOSED_QUOTE, new Span(start, lineEnd));
        }
        Span span = new Span(start, ++at);
        skipSpace();
        if (!atEnd()) {
            throw mistake(CourseMessage.TEXT_AFTER_QUOTE, new Span(at, lineEnd));
        }
        return new Assignment(key, value.toString(), source, span);
    }

    private char escape() {
        int which = "nt\"\\".indexOf(text.charAt(at));
        if (which < 0) {
            Span span = new Span(at - 1, text.offsetByCodePoints(at, 1));
            throw mistake(CourseMessage.UNKNOWN_ESCAPE, span, source.text(span));
        }
        at++;
        return "\n\t\"\\".charAt(which);
    }

    /** Passes the text before any of these characters, and gives its place without the space at its end. */
    private Span upTo(String stops) {
        int start = at;
        int end = at;
        while (at < lineEnd && stops.indexOf(text.charAt(at)) < 0) {
            end = isSpace(text.charAt(at++)) ? end : at;
        }
        return new Span(start, end);
    }

    private void skipSpace() {
        while (at < lineEnd && isSpace(text.charAt(at))) {
            at++;
        }
    }

    /** Also the spaces that text copied from a web page or typed in Chinese has, and the mark of a joined file. */
    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    private boolean atEnd() {
        return at == lineEnd || text.charAt(at) == '#';
    }

    private BadCourse mistake(Code code, Span span, Object... arguments) {
        return new BadCourse(Diagnostic.of(source, code, span, arguments));
    }
}
