package pl0.render.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import pl0.render.layout.Placement.Route;
import pl0.render.layout.Placement.Spot;
import pl0.render.model.Graph;
import pl0.render.model.Node;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.Label;
import pl0.render.shape.NodeFigure;
import pl0.render.shape.Point;

/** The layout for boxes, as in a flow chart: edges run level or upright, and turn at right angles. */
public final class SquareLayout {
    /** The least distance between two arrows on one side of a node. */
    private static final int ARROW_SPACING = 10;

    private SquareLayout() {}

    public static Placement of(Graph graph) {
        NodeOrder order = new NodeOrder(graph);
        ElkLayout elk = new ElkLayout(graph, EdgeRouting.ORTHOGONAL);
        List<NodeFigure> figures =
                graph.nodes().stream().map(node -> NodeFigure.of(node, false)).toList();
        int[] arriving = new int[figures.size()];
        int[] leaving = new int[figures.size()];
        for (int i = 0; i < graph.edges().size(); i++) {
            leaving[order.first(i)]++;
            arriving[order.second(i)]++;
        }

        List<ElkNode> nodes = new ArrayList<>();
        Map<Integer, ElkEdge> starts = new LinkedHashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            Node node = graph.nodes().get(i);
            Point size = elk.turned(figures.get(i).size());
            double side = ARROW_SPACING * (1.0 + Math.max(arriving[i], leaving[i]));
            nodes.add(elk.node(new Point(size.x(), Math.max(size.y(), side)), node.cluster()));
            if (node.start()) {
                starts.put(i, ElkGraphUtil.createSimpleEdge(elk.node(new Point(1, 1), node.cluster()), nodes.get(i)));
            }
        }
        List<ElkEdge> edges = new ArrayList<>();
        for (int i = 0; i < graph.edges().size(); i++) {
            edges.add(ElkGraphUtil.createSimpleEdge(nodes.get(order.first(i)), nodes.get(order.second(i))));
            Label label = Placement.label(graph.edges().get(i));
            if (!label.isEmpty()) {
                Point size = elk.turned(label.size().plus(4, 0));
                ElkGraphUtil.createLabel("label", edges.get(i)).setDimensions(size.x(), size.y());
            }
        }
        elk.run();

        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Box box = ElkLayout.box(nodes.get(i));
            spots.add(new Spot(figures.get(i), box, box));
        }
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Curve curve = curve(ElkLayout.points(edges.get(i)), spots.get(order.first(i)), spots.get(order.second(i)));
            List<ElkLabel> labels = edges.get(i).getLabels();
            Box label = labels.isEmpty() ? new Box(0, 0, 0, 0) : ElkLayout.box(labels.get(0));
            routes.add(new Route(order.goesBack(i) ? curve.reversed() : curve, label));
        }
        List<Curve> arrows = new ArrayList<>();
        starts.forEach((node, edge) -> {
            List<Point> points = ElkLayout.points(edge);
            reachInto(points, spots.get(node).box());
            arrows.add(Curve.rounded(points).until(spots.get(node)::covers));
        });
        return elk.placement(spots, routes, arrows);
    }

    /** ELK ends an edge at the box around a node, which is short of a round one. */
    private static Curve curve(List<Point> points, Spot first, Spot second) {
        reachInto(points, second.box());
        Collections.reverse(points);
        reachInto(points, first.box());
        return Curve.rounded(points).until(first::covers).reversed().until(second::covers);
    }

    private static void reachInto(List<Point> points, Box box) {
        int last = points.size() - 1;
        Point end = points.get(last);
        boolean level = Math.abs(end.x() - points.get(last - 1).x())
                > Math.abs(end.y() - points.get(last - 1).y());
        points.set(
                last,
                level
                        ? new Point(box.centre().x(), end.y())
                        : new Point(end.x(), box.centre().y()));
    }
}
