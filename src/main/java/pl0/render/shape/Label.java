package pl0.render.shape;

import java.util.ArrayList;
import java.util.List;
import pl0.render.model.Lines;
import pl0.source.Terminal;

/**
 * Lines of text in a picture, and the room that they need. The reader's fonts are not known, so widths are those of the
 * widest common monospace fonts.
 */
public record Label(List<String> lines) {
    static final int FONT_SIZE = 13;
    public static final int LINE_HEIGHT = 18;

    private static final double NARROW = 7.9;
    private static final double WIDE = 14;
    private static final double EMOJI = 19;

    /** The text, with lines of more than {@code columns} narrow characters broken after a space or a comma if possible. */
    public static Label of(String text, int columns) {
        if (text.isEmpty()) {
            return new Label(List.of());
        }
        return text.length() <= columns && Terminal.isPlain(text)
                ? new Label(List.of(text))
                : of(List.of(text), columns);
    }

    public static Label of(List<String> texts, int columns) {
        List<String> lines = new ArrayList<>();
        for (String line : Lines.of(texts)) {
            int start = 0;
            do {
                int end = lineEnd(line, start, columns * NARROW + 1);
                lines.add(line.substring(start, end));
                start = end;
            } while (start < line.length());
        }
        return new Label(lines);
    }

    private static int lineEnd(String line, int start, double room) {
        double width = 0;
        int afterGap = -1;
        for (int at = start; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
            int c = line.codePointAt(at);
            width += width(c);
            if (width > room) {
                return afterGap > 0 ? afterGap : at;
            } else if ((c == ' ' || c == ',') && width > room / 2) {
                afterGap = at + 1;
            }
        }
        return line.length();
    }

    /** Beyond Latin, Greek and Cyrillic, even a narrow character such as an arrow may come from a Chinese font. */
    private static double width(int c) {
        if (c < 0x80) {
            return NARROW;
        } else if (c < 0x530) {
            return Terminal.width(Character.toString(c)) * NARROW;
        }
        return (c >= 0x2600 && c < 0x2800) || (c >= 0x1F000 && c < 0x20000) ? EMOJI : WIDE;
    }

    public double width() {
        double widest = 0;
        for (String line : lines) {
            widest =
                    Math.max(widest, line.codePoints().mapToDouble(Label::width).sum());
        }
        return Math.ceil(widest);
    }

    public double height() {
        return lines.size() * (double) LINE_HEIGHT;
    }

    public Point size() {
        return new Point(width(), height());
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }
}
