package pl0.theory.grammar.read.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.source.Span;

/** A line of a {@link PlainText}, or a part of one, without the spaces around it. */
public record Line(PlainText plain, int start, int end) {
    /** A line from its first character that is no space. */
    static final Pattern CONTENT = Pattern.compile("\\S[^\\n]*+");

    public Line {
        while (start < end && Character.isWhitespace(plain.text().charAt(start))) {
            start++;
        }
        while (start < end && Character.isWhitespace(plain.text().charAt(end - 1))) {
            end--;
        }
    }

    /** Those that are not blank. */
    public static List<Line> all(PlainText plain) {
        return CONTENT.matcher(plain.text())
                .results()
                .map(line -> new Line(plain, line.start(), line.end()))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public String text() {
        return plain.text().substring(start, end);
    }

    public boolean isEmpty() {
        return start == end;
    }

    public Span span() {
        return plain.span(start, end);
    }

    /** Its offsets are those of the whole text. */
    public Matcher matcher(Pattern pattern) {
        return pattern.matcher(plain.text()).region(start, end);
    }

    Line from(int at) {
        return new Line(plain, at, end);
    }

    public Line upTo(int at) {
        return new Line(plain, start, at);
    }

    /** What follows a prefix, if the line has it. */
    Line after(Pattern prefix) {
        Matcher matcher = matcher(prefix);
        return matcher.lookingAt() ? from(matcher.end()) : this;
    }

    /** The number of spaces before the whole line, of which this may be a part. */
    int indentation() {
        int first = plain.text().lastIndexOf('\n', start - 1) + 1;
        return new Line(plain, first, end).start() - first;
    }

    boolean followsBlankLine() {
        int lineEnds = 0;
        for (int at = start - 1; at >= 0 && Character.isWhitespace(plain.text().charAt(at)); at--) {
            lineEnds += plain.text().charAt(at) == '\n' ? 1 : 0;
        }
        return lineEnds > 1;
    }

    boolean isIndented() {
        return start > 0 && plain.text().charAt(start - 1) != '\n';
    }
}
