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
 * node on that way. A {@link EdgeRoute} makes a curve of it.
 */
public final class CurvedLayout {
    private static final double CLEARANCE = 5;

    /** An edge as ELK sees it: one leg, or two with a label between them. */
    private record Way(List<ElkEdge> legs, @Nullable ElkNode label, boolean ownPort) {}

    private final Graph graph;
    private final Flow flow;
    private final Layers layers;
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();

    private CurvedLayout(Graph graph) {
        this.graph = graph;
        this.flow = new Flow(graph);
        this.layers = new Layers(graph, EdgeRouting.POLYLINE);
    }

    public static Placement of(Graph graph) {
        return new CurvedLayout(graph).place();
    }

    private Placement place() {
        for (Node node : graph.nodes()) {
            footprints.add(new Footprint(
                    layers,
                    node,
                    loops(footprints.size()).stream().map(graph.edges()::get).toList()));
        }
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            ways.add(flow.isLoop(edge) ? new Way(List.of(), null, false) : way(edge));
        }
        layers.run();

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
        return layers.placement(spots, routes, starts);
    }

    private List<Integer> loops(int node) {
        return flow.edgesFrom(node).stream().filter(flow::isLoop).toList();
    }

    private Way way(int edge) {
        Footprint first = footprints.get(flow.first(edge));
        List<Integer> operands = flow.edgesFrom(flow.first(edge));
        boolean ownPort = graph.ordered() && !flow.goesBack(edge) && operands.size() > 1;
        ElkPort out = ownPort ? first.out(operands.indexOf(edge), operands.size()) : first.out();
        ElkPort in = footprints.get(flow.second(edge)).in();
        Label text = Placement.label(graph.edges().get(edge));
        if (text.isEmpty() && (ownPort || !hasTwin(edge))) {
            return new Way(List.of(ElkGraphUtil.createSimpleEdge(out, in)), null, ownPort);
        }
        // The line runs along the foot of its label. Twins without labels get an empty one, which keeps them apart.
        Point size = layers.turned(text.size().plus(6, 2));
        ElkNode label = layers.node(size, null);
        ElkEdge arriving = ElkGraphUtil.createSimpleEdge(out, Layers.port(label, PortSide.WEST, size.y()));
        ElkEdge leaving = ElkGraphUtil.createSimpleEdge(Layers.port(label, PortSide.EAST, size.y()), in);
        return new Way(List.of(arriving, leaving), label, ownPort);
    }

    private boolean hasTwin(int edge) {
        return IntStream.range(0, graph.edges().size())
                .anyMatch(other -> other != edge
                        && flow.first(other) == flow.first(edge)
                        && flow.second(other) == flow.second(edge));
    }

    private static Box label(Way way) {
        return way.label() == null ? new Box(0, 0, 0, 0) : Layers.box(way.label());
    }

    private Route route(int edge, List<Spot> spots, List<Box> texts) {
        if (flow.isLoop(edge)) {
            return footprints.get(flow.from(edge)).loop(loops(flow.from(edge)).indexOf(edge));
        }
        Way way = ways.get(edge);
        Spot first = spots.get(flow.first(edge));
        Spot second = spots.get(flow.second(edge));
        EdgeRoute cord = new EdgeRoute(
                first.box(), way.legs().stream().map(Layers::points).toList(), second.box());
        cord.aimEnd();
        if (!way.ownPort()) {
            cord.aimStart();
        } else if (!operandsFanOut(flow.from(edge), spots)) {
            cord.pinStart();
        }

        List<Box> obstacles = new ArrayList<>(texts);
        spots.stream()
                .filter(spot -> !spot.equals(first) && !spot.equals(second))
                .forEach(spot -> obstacles.add(spot.box().grown(CLEARANCE)));
        Curve curve = cord.taut(obstacles, way.label() != null)
                .until(second::covers)
                .reversed()
                .until(first::covers);
        return new Route(flow.goesBack(edge) ? curve : curve.reversed(), label(way));
    }

    /** Whether straight lines to the operands of a node would fan out in their order. */
    private boolean operandsFanOut(int node, List<Spot> spots) {
        Point origin = spots.get(node).box().centre();
        double previous = Double.NEGATIVE_INFINITY;
        for (int operand : flow.edgesFrom(node)) {
            Point target = spots.get(flow.to(operand)).box().centre();
            double angle = StrictMath.atan2(target.y() - origin.y(), target.x() - origin.x());
            if (angle < previous + 0.3) {
                return false;
            }
            previous = angle;
        }
        return true;
    }
}
