package pl0.render.shape;

import java.util.ArrayList;
import java.util.List;
import pl0.render.model.Mark;
import pl0.render.model.Node;
import pl0.render.shape.Canvas.Align;

/**
 * How a node of a graph looks.
 *
 * @param name the text of a round node, or the title of a box
 * @param body the lines of a box
 * @param aside the lines beside a round node
 */
public record NodeFigure(Node node, Label name, Label body, Label aside) {
    private static final int PAD_X = 10;
    private static final int PAD_Y = 4;
    private static final int RING = 4;

    /** A round node takes its lines in, unless the layout has {@code roomBeside} it. */
    public static NodeFigure of(Node node, boolean roomBeside) {
        Label none = new Label(List.of());
        if (node.shape() == Node.Shape.BOX) {
            return new NodeFigure(node, Label.of(node.label(), 80), Label.of(node.lines(), 80), none);
        } else if (roomBeside) {
            return new NodeFigure(node, Label.of(node.label(), 24), none, Label.of(node.lines(), 24));
        }
        List<String> all = new ArrayList<>(List.of(node.label()));
        all.addAll(node.lines());
        return new NodeFigure(node, Label.of(all, 24), none, none);
    }

    public Point size() {
        if (node.shape() == Node.Shape.BOX) {
            double width = Math.max(24, Math.max(name.width(), body.width())) + 2 * PAD_X;
            return new Point(width, Math.max(Label.LINE_HEIGHT, padded(name) + padded(body)));
        }
        // The corners of the text must lie within the ellipse. A long text stretches a circle.
        double height = Math.max(36, Math.ceil(name.height() * 1.5));
        double tall = Math.max(0, name.height() - 4) / height;
        double slack = node.shape() == Node.Shape.ELLIPSE ? 16 : 6;
        double width = Math.max(height, Math.ceil(name.width() / Math.sqrt(1 - tall * tall)) + slack);
        if (node.shape() != Node.Shape.ELLIPSE && width < 50) {
            height = width;
        }
        double ring = node.shape() == Node.Shape.DOUBLE_CIRCLE ? 2 * RING : 0;
        return new Point(width + ring, height + ring);
    }

    private static double padded(Label label) {
        return label.isEmpty() ? 0 : label.height() + 2 * PAD_Y;
    }

    public void draw(Canvas canvas, Box box, Box beside) {
        Palette colours = Palette.of(node.mark());
        canvas.begin("node", node.mark(), node.span(), "id", node.id());
        if (node.shape() == Node.Shape.BOX) {
            drawBox(canvas, box, colours);
        } else {
            canvas.ellipse("shape", box, colours.fill(), colours.line());
            if (node.shape() == Node.Shape.DOUBLE_CIRCLE) {
                canvas.ellipse("ring", box.grown(-RING), "none", colours.line());
            }
            canvas.text("text", name, Box.around(box.centre(), name.size()), Align.MIDDLE, colours.text());
            canvas.text("detail", aside, beside, Align.START, Palette.ACCENT);
        }
        canvas.end();
    }

    private void drawBox(Canvas canvas, Box box, Palette colours) {
        boolean plain = node.mark() == Mark.NONE;
        canvas.rectangle("shape", box, 5, plain ? Palette.PAPER : colours.fill(), colours.line());
        if (plain && !name.isEmpty()) {
            Box band = new Box(box.x(), box.y(), box.width(), padded(name));
            canvas.rectangle("band", band.grown(-0.6), 4.4, Palette.HEADING, "none");
        }
        Box title = new Box(box.x() + PAD_X, box.y() + PAD_Y, box.width() - 2 * PAD_X, 0);
        canvas.text("title", name, title, body.isEmpty() ? Align.MIDDLE : Align.START, colours.text());
        canvas.text("text", body, new Box(title.x(), title.y() + padded(name), 0, 0), Align.START, colours.text());
    }
}
