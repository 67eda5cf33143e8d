package pl0.render.shape;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Lines;
import pl0.render.model.Mark;
import pl0.source.Span;

/**
 * Writes SVG elements. Colours are attributes, which word processors understand and any style sheet overrides. There is
 * no {@code style}, which a content security policy forbids, and no {@code id}, so pictures can share a web page.
 */
public final class Canvas {
    /** Where a line of text stands in its box. */
    public enum Align {
        START,
        MIDDLE,
        END
    }

    private static final double BASELINE = 13.5;

    private final StringBuilder svg = new StringBuilder();

    /** Opens the group for one part of the view. {@code data} has names and values in turn. */
    public void begin(String kind, Mark mark, @Nullable Span span, String... data) {
        svg.append("<g");
        attribute("class", mark == Mark.NONE ? kind : kind + " " + mark.key());
        for (int i = 0; i < data.length; i += 2) {
            attribute("data-" + data[i], data[i + 1]);
        }
        if (mark != Mark.NONE) {
            attribute("data-mark", mark.key());
        }
        if (span != null) {
            attributes("data-start", span.start(), "data-end", span.end());
        }
        if (mark == Mark.REMOVED) {
            attribute("text-decoration", "line-through");
        }
        svg.append(">\n");
    }

    public void end() {
        svg.append("</g>\n");
    }

    /** {@code attributes} has names and values in turn. */
    public void element(String name, Object... attributes) {
        svg.append('<').append(name);
        attributes(attributes);
        svg.append("/>\n");
    }

    public void rectangle(String kind, Box box, double radius, String fill, String stroke) {
        svg.append("<rect");
        attributes("class", kind, "x", box.x(), "y", box.y(), "width", box.width(), "height", box.height());
        attributes("rx", radius, "fill", fill, "stroke", stroke);
        svg.append("/>\n");
    }

    void ellipse(String kind, Box box, String fill, String stroke) {
        svg.append("<ellipse");
        attributes("class", kind, "cx", box.centre().x(), "cy", box.centre().y());
        attributes("rx", box.width() / 2, "ry", box.height() / 2, "fill", fill, "stroke", stroke);
        svg.append("/>\n");
    }

    public void line(List<Point> points, String stroke) {
        String path = points.stream().distinct().map(Canvas::pair).collect(joining("L", "M", ""));
        element("path", "class", "line", "d", path, "fill", "none", "stroke", stroke);
    }

    /** Writes lines from the top of the box. Titles and headings are bold. */
    public void text(String kind, Label label, Box box, Align align, String colour) {
        double x = align == Align.START
                ? box.x()
                : align == Align.END ? box.right() : box.centre().x();
        double y = box.y() + BASELINE;
        for (String line : label.lines()) {
            if (!line.isBlank()) {
                svg.append("<text");
                attributes("class", kind, "x", x, "y", y, "fill", colour);
                if (align != Align.START) {
                    attribute("text-anchor", align == Align.END ? "end" : "middle");
                }
                if (kind.equals("title") || kind.equals("heading")) {
                    attribute("font-weight", "bold");
                }
                if (line.startsWith(" ") || line.contains("  ")) {
                    attribute("xml:space", "preserve");
                }
                svg.append('>').append(escape(line)).append("</text>\n");
            }
            y += Label.LINE_HEIGHT;
        }
    }

    public void place(Drawing drawing, Point corner) {
        svg.append("<g transform=\"translate(").append(pair(corner)).append(")\">\n");
        svg.append(drawing.elements());
        end();
    }

    public Drawing finish(double width, double height) {
        return new Drawing(Math.ceil(width), Math.ceil(height), svg.toString());
    }

    private void attributes(Object... attributes) {
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i].toString(), attributes[i + 1]);
        }
    }

    private void attribute(String name, Object value) {
        String text = value instanceof Double real ? number(real) : escape(value.toString());
        svg.append(' ').append(name).append("=\"").append(text).append('"');
    }

    public static String escape(String text) {
        return Lines.one(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    /** To a tenth of a pixel, in every locale. */
    public static String number(double value) {
        long tenths = Math.abs(Math.round(value * 10));
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
