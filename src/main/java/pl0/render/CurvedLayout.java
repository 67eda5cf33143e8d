package pl0.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import pl0.render.Placement.Route;
import pl0.render.Placement.Spot;

/**
 * The layout for round nodes, as textbooks draw automata and DAGs. ELK finds a way for each edge, and its label is a
 * node on that way. The way is then pulled taut between the centres of its ends, and smoothed.
 */
final class CurvedLayout {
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

    static Placement of(Graph graph) {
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
        List<Point> points = new ArrayList<>(List.of(first.box().centre()));
        Set<Point> pinned = new HashSet<>();
        for (ElkEdge leg : way.legs()) {
            List<Point> bends = Layers.points(leg);
            if (points.size() > 1) {
                pinned.addAll(List.of(points.get(points.size() - 1), bends.get(0)));
            }
            bends.stream()
                    .filter(bend -> bend.x() > points.get(points.size() - 1).x() + 0.5)
                    .forEachOrdered(points::add);
        }
        points.add(second.box().centre());
        aim(points, points.size() - 2, points.size() - 3, second.box());
        if (!way.ownPort()) {
            aim(points, 1, 2, first.box());
        } else if (!pointsTheWayOfItsPort(edge, spots)) {
            pinned.add(points.get(1));
        }

        List<Box> obstacles = new ArrayList<>(texts);
        spots.stream()
                .filter(spot -> !spot.equals(first) && !spot.equals(second))
                .forEach(spot -> obstacles.add(spot.box().grown(CLEARANCE)));
        Curve curve = Curve.smooth(taut(points, pinned, obstacles))
                .until(second::covers)
                .reversed()
                .until(first::covers);
        return new Route(flow.goesBack(edge) ? curve : curve.reversed(), label(way));
    }

    /** All edges on a side of a node share one port. This moves it towards the edge's next bend, so that they fan out. */
    private static void aim(List<Point> points, int port, int next, Box node) {
        Point centre = node.centre();
        double x = points.get(port).x();
        double rise = (points.get(next).y() - centre.y())
                * (x - centre.x())
                / (points.get(next).x() - centre.x());
        double most = node.height() * 0.8;
        points.set(port, new Point(x, centre.y() + most * StrictMath.tanh(rise / most)));
    }

    /** Whether straight lines to the operands of this edge's node would fan out in their order. */
    private boolean pointsTheWayOfItsPort(int edge, List<Spot> spots) {
        Point origin = spots.get(flow.from(edge)).box().centre();
        double previous = Double.NEGATIVE_INFINITY;
        for (int operand : flow.edgesFrom(flow.from(edge))) {
            Point target = spots.get(flow.to(operand)).box().centre();
            double angle = StrictMath.atan2(target.y() - origin.y(), target.x() - origin.x());
            if (angle < previous + 0.3) {
                return false;
            }
            previous = angle;
        }
        return true;
    }

    /** Leaves out every bend that the curve can do without. */
    private static List<Point> taut(List<Point> points, Set<Point> pinned, List<Box> obstacles) {
        List<Point> kept = new ArrayList<>(points);
        boolean shortened = true;
        while (shortened) {
            shortened = false;
            for (int i = kept.size() - 2; i > 0; i--) {
                Point bend = kept.remove(i);
                // A bend shapes only the pieces near it.
                List<Point> nearby = kept.subList(Math.max(0, i - 3), Math.min(kept.size(), i + 3));
                if (pinned.contains(bend) || Curve.smooth(nearby).meets(obstacles)) {
                    kept.add(i, bend);
                } else {
                    shortened = true;
                }
            }
        }
        return kept;
    }
}
