package pl0.render.shape;

import java.util.List;

/** SVG elements that lie between the origin and this width and height. */
public record Drawing(double width, double height, String elements) {
    private static final int MARGIN = 16;
    private static final int GAP = 24;
    private static final String FONTS = "Consolas, Menlo, 'DejaVu Sans Mono', 'Liberation Mono', "
            + "'Microsoft YaHei', 'PingFang SC', 'Noto Sans CJK SC', monospace";

    /** From left to right, starting a new row where one would grow past {@code rowWidth}. */
    public static Drawing inRows(List<Drawing> drawings, double rowWidth) {
        Canvas canvas = new Canvas();
        Point next = new Point(0, 0);
        double width = 0;
        double height = 0;
        for (Drawing drawing : drawings) {
            if (next.x() > 0 && next.x() + drawing.width > rowWidth) {
                next = new Point(0, height + GAP);
            }
            canvas.place(drawing, next);
            width = Math.max(width, next.x() + drawing.width);
            height = Math.max(height, next.y() + drawing.height);
            next = next.plus(drawing.width + GAP, 0);
        }
        return canvas.finish(width, height);
    }

    public Drawing titled(String title) {
        Label label = Label.of(title, 100);
        if (label.isEmpty()) {
            return this;
        }
        Canvas canvas = new Canvas();
        canvas.text("title", label, new Box(0, 0, 0, 0), Canvas.Align.START, Palette.PLAIN.text());
        double top = label.height() + 10;
        canvas.place(this, new Point(0, top));
        return canvas.finish(Math.max(width, label.width()), top + height);
    }

    /** A whole file, on white paper. */
    public String document() {
        Box paper = new Box(0, 0, width + 2 * MARGIN, height + 2 * MARGIN);
        Canvas canvas = new Canvas();
        canvas.rectangle("background", paper, 0, Palette.PAPER, "none");
        canvas.place(this, new Point(MARGIN, MARGIN));
        String across = Canvas.number(paper.width());
        String down = Canvas.number(paper.height());
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"pl0\" width=\"" + across + "\" height=\"" + down
                + "\" viewBox=\"0 0 " + across + " " + down + "\" font-family=\"" + FONTS + "\" font-size=\""
                + Label.FONT_SIZE + "\" stroke-width=\"1.2\">\n"
                + canvas.finish(paper.width(), paper.height()).elements() + "</svg>\n";
    }
}
