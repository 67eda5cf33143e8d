package pl0.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import pl0.render.layout.Placement.Route;
import pl0.render.layout.Placement.Spot;
import pl0.render.model.Graph;
import pl0.render.model.Node;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.Label;
import pl0.render.shape.Point;

/**
 * The layout for round nodes, as textbooks draw automata and DAGs. ELK finds a way for each edge, and its label is a
 * node on that way. An {@link EdgeRoute} makes a curve of it.
 */
public final class CurvedLayout {
    private static final double CLEARANCE = 5;

    /** An edge as ELK sees it: one leg, or two with a label between them. */
    private record Way(List<ElkEdge> legs, @Nullable ElkNode label, boolean ownPort) {}

    private final Graph graph;
    private final NodeOrder order;
    private final ElkLayout elk;
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();

    private CurvedLayout(Graph graph) {
        this.graph = graph;
        this.order = new NodeOrder(graph);
        this.elk = new ElkLayout(graph, EdgeRouting.POLYLINE);
    }

    public static Placement of(Graph graph) {
        return new CurvedLayout(graph).place();
    }

    private Placement place() {
        for (Node node : graph.nodes()) {
            footprints.add(new Footprint(
                    elk,
                    node,
                    loops(footprints.size()).stream().map(graph.edges()::get).toList()));
        }
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            ways.add(order.isLoop(edge) ? new Way(List.of(), null, false) : way(edge));
        }
        elk.run();

        List<Spot> spots = footprints.stream().map(Footprint::spot).toList();
        List<Box> texts = new ArrayList<>();
        footprints.forEach(footprint -> texts.addAll(footprint.surroundings()));
        ways.stream()
                .filter(way -> way.label() != null)
                .forEach(way -> texts.add(label(way).grown(-1)));
        List<Route> routes = IntStream.range(0, ways.size())
                .mapToObj(edge -> route(edge, spots, texts))
                .toList();
        List<Curve> starts = IntStream.range(0, spots.size())
                .filter(node -> graph.nodes().get(node).start())
                .mapToObj(node -> footprints.get(node).startArrow())
                .toList();
        return elk.placement(spots, routes, starts);
    }

    private List<Integer> loops(int node) {
        return order.edgesFrom(node).stream().filter(order::isLoop).toList();
    }

    private Way way(int edge) {
        Footprint first = footprints.get(order.first(edge));
        List<Integer> operands = order.edgesFrom(order.first(edge));
        boolean ownPort = graph.ordered() && !order.goesBack(edge) && operands.size() > 1;
        ElkPort out = ownPort ? first.out(operands.indexOf(edge), operands.size()) : first.out();
        ElkPort in = footprints.get(order.second(edge)).in();
        Label text = Placement.label(graph.edges().get(edge));
        if (text.isEmpty() && (ownPort || !hasTwin(edge))) {
            return new Way(List.of(ElkGraphUtil.createSimpleEdge(out, in)), null, ownPort);
        }
        // The line runs along the foot of its label. Twins without labels get an empty one, which keeps them apart.
        Point size = elk.turned(text.size().plus(6, 2));
        ElkNode label = elk.node(size, null);
        ElkEdge arriving = ElkGraphUtil.createSimpleEdge(out, ElkLayout.port(label, PortSide.WEST, size.y()));
        ElkEdge leaving = ElkGraphUtil.createSimpleEdge(ElkLayout.port(label, PortSide.EAST, size.y()), in);
        return new Way(List.of(arriving, leaving), label, ownPort);
    }

    private boolean hasTwin(int edge) {
        return IntStream.range(0, graph.edges().size())
                .anyMatch(other -> other != edge
                        && order.first(other) == order.first(edge)
                        && order.second(other) == order.second(edge));
    }

    private static Box label(Way way) {
        return way.label() == null ? new Box(0, 0, 0, 0) : ElkLayout.box(way.label());
    }

    private Route route(int edge, List<Spot> spots, List<Box> texts) {
        if (order.isLoop(edge)) {
            return footprints.get(order.from(edge)).loop(loops(order.from(edge)).indexOf(edge));
        }
        Way way = ways.get(edge);
        Spot first = spots.get(order.first(edge));
        Spot second = spots.get(order.second(edge));
        EdgeRoute route = new EdgeRoute(
                first.box(), way.legs().stream().map(ElkLayout::points).toList(), second.box());
        route.aimEnd();
        if (!way.ownPort()) {
            route.aimStart();
        } else if (!operandsFanOut(order.from(edge), spots)) {
            route.pinStart();
        }

        List<Box> obstacles = new ArrayList<>(texts);
        spots.stream()
                .filter(spot -> !spot.equals(first) && !spot.equals(second))
                .forEach(spot -> obstacles.add(spot.box().grown(CLEARANCE)));
        Curve curve = route.straightened(obstacles, way.label() != null)
                .until(second::covers)
                .reversed()
                .until(first::covers);
        return new Route(order.goesBack(edge) ? curve : curve.reversed(), label(way));
    }

    /** Whether straight lines to the operands of a node would fan out in their order. */
    private boolean operandsFanOut(int node, List<Spot> spots) {
        Point origin = spots.get(node).box().centre();
        double previous = Double.NEGATIVE_INFINITY;
        for (int operand : order.edgesFrom(node)) {
            Point target = spots.get(order.to(operand)).box().centre();
            double angle = StrictMath.atan2(target.y() - origin.y(), target.x() - origin.x());
            if (angle < previous + 0.3) {
                return false;
            }
            previous = angle;
        }
        return true;
    }
}
