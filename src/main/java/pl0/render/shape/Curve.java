package pl0.render.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** A chain of cubic Bézier pieces: a start, and then two control points and an end for each piece. */
public record Curve(List<Point> points) {
    private static final double CORNER = 8;

    /** Straight lines through the points, with rounded corners. */
    public static Curve rounded(List<Point> corners) {
        List<Point> points = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point corner = corners.get(i);
            Point in = near(corner, corners.get(i - 1));
            Point out = near(corner, corners.get(i + 1));
            points.addAll(List.of(points.get(points.size() - 1), in, in));
            points.addAll(List.of(in.towards(corner, 0.55), out.towards(corner, 0.55), out));
        }
        Point end = corners.get(corners.size() - 1);
        points.addAll(List.of(points.get(points.size() - 1), end, end));
        return new Curve(points);
    }

    private static Point near(Point corner, Point neighbour) {
        return corner.towards(neighbour, Math.min(0.5, CORNER / corner.distance(neighbour)));
    }

    /** A smooth line through points from left to right. Between two of them it rises no higher and sinks no lower. */
    public static Curve smooth(List<Point> through) {
        int last = through.size() - 1;
        double[] slopes = new double[last + 1];
        for (int i = 1; i < last; i++) {
            double before = slope(through, i - 1);
            double after = slope(through, i);
            slopes[i] = before * after > 0 ? 2 * before * after / (before + after) : 0;
        }
        slopes[0] = last == 1 ? slope(through, 0) : 1.6 * slope(through, 0) - 0.6 * slopes[1];
        slopes[last] = last == 1 ? slopes[0] : 1.6 * slope(through, last - 1) - 0.6 * slopes[last - 1];
        List<Point> points = new ArrayList<>(List.of(through.get(0)));
        for (int i = 0; i < last; i++) {
            Point from = through.get(i);
            Point to = through.get(i + 1);
            double third = (to.x() - from.x()) / 3;
            points.addAll(List.of(from.plus(third, third * slopes[i]), to.plus(-third, -third * slopes[i + 1]), to));
        }
        return new Curve(points);
    }

    private static double slope(List<Point> points, int i) {
        return (points.get(i + 1).y() - points.get(i).y())
                / Math.max(0.01, points.get(i + 1).x() - points.get(i).x());
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public Curve reversed() {
        List<Point> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Curve(backwards);
    }

    public Curve transposed() {
        return new Curve(points.stream().map(Point::transposed).toList());
    }

    /** The curve up to where it enters the region in which it ends. */
    public Curve until(Predicate<Point> inside) {
        int piece = points.size() - 4;
        while (piece > 0 && inside.test(points.get(piece))) {
            piece -= 3;
        }
        double outer = 0;
        double inner = 1;
        while (inner - outer > 1e-5) {
            double middle = (outer + inner) / 2;
            if (inside.test(part(piece, middle).get(2))) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        List<Point> kept = new ArrayList<>(points.subList(0, piece + 1));
        kept.addAll(part(piece, inner));
        return new Curve(kept);
    }

    /** De Casteljau's construction: the control points and end of the piece at this index, cut off at {@code t}. */
    private List<Point> part(int piece, double t) {
        Point a = points.get(piece).towards(points.get(piece + 1), t);
        Point b = points.get(piece + 1).towards(points.get(piece + 2), t);
        Point c = points.get(piece + 2).towards(points.get(piece + 3), t);
        Point ab = a.towards(b, t);
        return List.of(a, ab, ab.towards(b.towards(c, t), t));
    }

    /** Whether a curve that is made by {@link #smooth} passes through any of the boxes. */
    public boolean meets(List<Box> boxes) {
        for (int piece = 0; piece + 3 < points.size(); piece += 3) {
            Point from = points.get(piece);
            Point to = points.get(piece + 3);
            Box bounds = Box.around(from.towards(to, 0.5), new Point(to.x() - from.x(), Math.abs(to.y() - from.y())));
            List<Box> nearby = boxes.stream().filter(bounds::overlaps).toList();
            int steps = nearby.isEmpty() ? 0 : (int) (from.distance(to) / 4);
            for (int step = 1; step < steps; step++) {
                Point point = part(piece, (double) step / steps).get(2);
                if (nearby.stream().anyMatch(box -> box.contains(point))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** As SVG writes a path. */
    public String path() {
        StringBuilder path = new StringBuilder("M" + Canvas.pair(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            path.append(i % 3 == 1 ? 'C' : ' ').append(Canvas.pair(points.get(i)));
        }
        return path.toString();
    }
}
