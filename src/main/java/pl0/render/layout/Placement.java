package pl0.render.layout;

import java.util.List;
import pl0.render.model.Edge;
import pl0.render.model.Node;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.Label;
import pl0.render.shape.NodeFigure;
import pl0.render.shape.Point;

/**
 * Where a layout has put the parts of a graph. Each list is in the order of the graph's own.
 *
 * @param starts the arrows at the start nodes
 */
public record Placement(Point size, List<Box> clusters, List<Spot> nodes, List<Route> edges, List<Curve> starts) {
    /** A node's box, and that of the lines beside it. */
    public record Spot(NodeFigure figure, Box box, Box beside) {
        boolean covers(Point point) {
            return figure.node().shape() == Node.Shape.BOX ? box.contains(point) : box.ellipseContains(point);
        }
    }

    /** An edge's line, up to the tip of its arrow, and the box of its label. */
    public record Route(Curve curve, Box label) {}

    public static Label label(Edge edge) {
        return Label.of(edge.label(), 26);
    }

    /** With x and y swapped, which turns a layout from left to right into one from top to bottom. */
    Placement transposed() {
        return new Placement(
                size.transposed(),
                clusters.stream().map(Box::transposed).toList(),
                nodes.stream()
                        .map(spot -> new Spot(
                                spot.figure(),
                                spot.box().transposed(),
                                spot.beside().transposed()))
                        .toList(),
                edges.stream()
                        .map(route -> new Route(
                                route.curve().transposed(), route.label().transposed()))
                        .toList(),
                starts.stream().map(Curve::transposed).toList());
    }
}
