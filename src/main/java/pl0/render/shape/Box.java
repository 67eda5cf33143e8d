package pl0.render.shape;

/** A rectangle in a picture. */
public record Box(double x, double y, double width, double height) {
    public static Box around(Point centre, Point size) {
        return new Box(centre.x() - size.x() / 2, centre.y() - size.y() / 2, size.x(), size.y());
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box transposed() {
        return new Box(y, x, height, width);
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    /** Whether the point is in the ellipse that fills this box. */
    public boolean ellipseContains(Point point) {
        double dx = (point.x() - centre().x()) / width;
        double dy = (point.y() - centre().y()) / height;
        return dx * dx + dy * dy <= 0.25;
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
}
