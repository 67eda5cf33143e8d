package pl0.render.shape;

/** A place in a picture, or a width and a height, in pixels. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at this fraction of the way to another. */
    Point towards(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    public Point transposed() {
        return new Point(y, x);
    }
}
