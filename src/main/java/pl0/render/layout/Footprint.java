package pl0.render.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import pl0.render.layout.Placement.Route;
import pl0.render.layout.Placement.Spot;
import pl0.render.model.Edge;
import pl0.render.model.Node;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.NodeFigure;
import pl0.render.shape.Point;

/**
 * The room of one node in a {@link CurvedLayout}: its figure, a start arrow to the left, its loops above and its lines
 * below. ELK sees only the box around them all.
 */
final class Footprint {
    private static final double LEAD = 8;
    private static final double START_ARROW = 30;
    private static final double LOOP = 26;
    private static final double GAP = 4;

    private final NodeFigure figure;
    private final Point size;
    private final Point aside;
    private final List<Point> loopLabels;
    private final ElkNode node;

    /** The figure's centre, from the corner of the footprint. */
    private final Point centre;

    private final ElkPort in;
    private final ElkPort out;

    Footprint(ElkLayout elk, Node shown, List<Edge> loops) {
        figure = NodeFigure.of(shown, true);
        size = elk.turned(figure.size());
        aside = elk.turned(figure.aside().size());
        loopLabels = loops.stream()
                .map(loop -> elk.turned(Placement.label(loop).size()))
                .toList();
        double lead = loops.isEmpty() ? LEAD : LOOP; // Other edges need room to pass under the loop.
        double half =
                Math.max(size.x() / 2 + lead, Math.max(aside.x(), loopsSize().x()) / 2);
        double left = shown.start() ? Math.max(half, size.x() / 2 + START_ARROW) : half;
        double below = figure.aside().isEmpty() ? 0 : aside.y() + GAP;
        centre = new Point(left, loopsSize().y() + size.y() / 2);
        node = elk.node(new Point(left + half, centre.y() + size.y() / 2 + below), null);
        in = ElkLayout.port(node, PortSide.WEST, centre.y());
        out = ElkLayout.port(node, PortSide.EAST, centre.y());
    }

    private Point loopsSize() {
        return new Point(
                loopLabels.stream().mapToDouble(Point::x).max().orElse(0),
                loopLabels.isEmpty()
                        ? 0
                        : LOOP + loopLabels.stream().mapToDouble(Point::y).sum());
    }

    ElkPort in() {
        return in;
    }

    ElkPort out() {
        return out;
    }

    /** A port of its own for one of {@code count} edges that must leave in order. */
    ElkPort out(int index, int count) {
        return ElkLayout.port(node, PortSide.EAST, centre.y() + size.y() * ((double) index / (count - 1) - 0.5) * 0.95);
    }

    Spot spot() {
        Box whole = ElkLayout.box(node);
        Box box = Box.around(centre.plus(whole.x(), whole.y()), size);
        return new Spot(
                figure, box, new Box(box.centre().x() - aside.x() / 2, box.bottom() + GAP, aside.x(), aside.y()));
    }

    /** What stands around the figure, where even its own edges must not go. */
    List<Box> surroundings() {
        Spot spot = spot();
        List<Box> boxes = new ArrayList<>();
        if (!figure.aside().isEmpty()) {
            boxes.add(spot.beside());
        }
        if (!loopLabels.isEmpty()) {
            boxes.add(new Box(spot.box().centre().x() - 14, spot.box().y() - LOOP, 28, LOOP));
        }
        for (int i = 0; i < loopLabels.size(); i++) {
            boxes.add(loop(i).label());
        }
        return boxes;
    }

    Curve startArrow() {
        Box box = spot().box();
        Point tip = new Point(box.x(), box.centre().y());
        return Curve.rounded(List.of(tip.plus(-START_ARROW, 0), tip));
    }

    /** The loops of a node share one line, and their labels are stacked above it. */
    Route loop(int index) {
        Spot spot = spot();
        Point top = new Point(spot.box().centre().x(), spot.box().y());
        Curve curve = new Curve(List.of(
                top.plus(-5, 8),
                top.plus(-16, -8),
                top.plus(-16, 2 - LOOP),
                top.plus(0, 2 - LOOP),
                top.plus(16, 2 - LOOP),
                top.plus(16, -8),
                top.plus(5, 8)));
        double above = LOOP
                + loopLabels.subList(index + 1, loopLabels.size()).stream()
                        .mapToDouble(Point::y)
                        .sum();
        Point label = loopLabels.get(index);
        return new Route(
                curve.reversed().until(spot::covers).reversed().until(spot::covers),
                Box.around(top.plus(0, -above - label.y() / 2), label));
    }
}
