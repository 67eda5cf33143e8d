package pl0.render.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.Point;

/** The points of an edge, from the centre of one node to that of another: ELK's bends, less the needless ones. */
final class EdgeRoute {
    /** How near an edge must stay to a bend that is left out, if it is to keep apart from its neighbours. */
    private static final Point LANE = new Point(60, 12);

    private final Box first;
    private final Box second;

    /** From left to right: a centre, a port, the bends, a port and a centre. */
    private final List<Point> points = new ArrayList<>();

    private final Set<Point> pinned = new HashSet<>();

    /** An edge with a label has two legs, one on each side of it. The points below the label are pinned: they stay. */
    EdgeRoute(Box first, List<List<Point>> legs, Box second) {
        this.first = first;
        this.second = second;
        points.add(first.centre());
        for (List<Point> leg : legs) {
            if (points.size() > 1) {
                pinned.addAll(List.of(last(), leg.get(0)));
            }
            for (Point bend : leg) {
                if (bend.x() > last().x() + 0.5) {
                    points.add(bend);
                }
            }
        }
        points.add(second.centre());
    }

    private Point last() {
        return points.get(points.size() - 1);
    }

    void pinStart() {
        pinned.add(points.get(1));
    }

    void aimStart() {
        aim(1, 2, first);
    }

    void aimEnd() {
        aim(points.size() - 2, points.size() - 3, second);
    }

    /** All edges on a side of a node share one port. This moves it towards the next bend, so that they fan out. */
    private void aim(int port, int next, Box node) {
        Point centre = node.centre();
        double x = points.get(port).x();
        double slope = (points.get(next).y() - centre.y()) / (points.get(next).x() - centre.x());
        double most = node.height() * 0.8;
        points.set(port, new Point(x, centre.y() + most * StrictMath.tanh(slope * (x - centre.x()) / most)));
    }

    /** A curve without the bends that no obstacle calls for. With {@code inLane} it stays near them, since the long edges
     * of an automaton would otherwise run together. */
    Curve straightened(List<Box> obstacles, boolean inLane) {
        List<Point> ports = List.of(points.get(1), points.get(points.size() - 2));
        boolean shortened = true;
        while (shortened) {
            shortened = false;
            for (int i = points.size() - 2; i > 0; i--) {
                Point bend = points.remove(i);
                // A bend shapes only the pieces near it.
                Curve nearby = Curve.smooth(points.subList(Math.max(0, i - 3), Math.min(points.size(), i + 3)));
                if (pinned.contains(bend)
                        || (inLane && !ports.contains(bend) && !nearby.meets(List.of(Box.around(bend, LANE))))
                        || nearby.meets(obstacles)) {
                    points.add(i, bend);
                } else {
                    shortened = true;
                }
            }
        }
        return Curve.smooth(points);
    }
}
