package pl0.render.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import pl0.render.model.Graph;
import pl0.render.shape.Box;
import pl0.render.shape.Curve;
import pl0.render.shape.Label;
import pl0.render.shape.Point;
import pl0.render.svg.GraphDrawing;
import pl0.source.Interruption;

/**
 * One run of ELK's layered algorithm. It always goes from left to right: a graph that goes down is laid out with x and
 * y swapped, and swapped back at the end.
 */
public final class ElkLayout {
    public static final int CLUSTER_PADDING = 14;

    /** A graph with no more edges than this is worth a longer search for a good layout. */
    private static final int SMALL = 60;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> clusters = new LinkedHashMap<>();
    private final boolean down;

    ElkLayout(Graph graph, EdgeRouting routing) {
        down = graph.direction() == Graph.Direction.DOWN;
        configure(root, graph, routing);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        for (Graph.Cluster cluster : graph.clusters()) {
            root.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
            ElkNode frame = ElkGraphUtil.createNode(root);
            configure(frame, graph, routing);
            frame.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
            Label title = GraphDrawing.title(cluster);
            double above = title.height() + CLUSTER_PADDING;
            double sides = Math.max(CLUSTER_PADDING, title.width() / 2);
            frame.setProperty(
                    LayeredOptions.PADDING,
                    down
                            ? new ElkPadding(sides, CLUSTER_PADDING, sides, above)
                            : new ElkPadding(above, sides, CLUSTER_PADDING, sides));
            clusters.put(cluster.id(), frame);
        }
    }

    private static void configure(ElkNode parent, Graph graph, EdgeRouting routing) {
        boolean square = routing == EdgeRouting.ORTHOGONAL;
        parent.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        parent.setProperty(LayeredOptions.EDGE_ROUTING, routing);
        parent.setProperty(LayeredOptions.THOROUGHNESS, graph.edges().size() <= SMALL ? 30 : 2);
        if (square
                && graph.direction() == Graph.Direction.RIGHT
                && graph.edges().size() <= SMALL) {
            // Slower, but it packs boxes of very different heights more closely.
            parent.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        parent.setProperty(
                LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT,
                square ? FixedAlignment.NONE : FixedAlignment.BALANCED);
        parent.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE, square ? 26.0 : 16.0);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, square ? 22.0 : 6.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, square ? 16.0 : 6.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, square ? 10.0 : 6.0);
        parent.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
        parent.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 28.0);
    }

    /** The size that something upright has in this layout. */
    Point turned(Point size) {
        return down ? size.transposed() : size;
    }

    ElkNode node(Point size, @Nullable String cluster) {
        ElkNode node = ElkGraphUtil.createNode(clusters.getOrDefault(cluster, root));
        node.setDimensions(size.x(), size.y());
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        return node;
    }

    /** A fixed place for edges on the node's left or right side, at this distance from its top. */
    static ElkPort port(ElkNode node, PortSide side, double y) {
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(side == PortSide.WEST ? 0 : node.getWidth(), y);
        return port;
    }

    void run() {
        new LayeredLayoutProvider().layout(root, new Watch());
    }

    /** ELK reports each of its phases, which is the chance to stop it. */
    private static final class Watch extends NullElkProgressMonitor {
        @Override
        public boolean begin(String phase, float work) {
            Interruption.notice();
            return super.begin(phase, work);
        }
    }

    static Box box(ElkShape shape) {
        KVector corner = ElkUtil.absolutePosition(shape);
        return new Box(corner.x, corner.y, shape.getWidth(), shape.getHeight());
    }

    /** The ends and bends of an edge. */
    static List<Point> points(ElkEdge edge) {
        KVector corner = ElkUtil.absolutePosition(edge);
        Point origin = new Point(corner.x, corner.y);
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(origin.plus(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(origin.plus(bend.getX(), bend.getY())));
        points.add(origin.plus(section.getEndX(), section.getEndY()));
        return points;
    }

    /** The result, upright. */
    Placement placement(List<Placement.Spot> nodes, List<Placement.Route> edges, List<Curve> starts) {
        List<Box> frames = clusters.values().stream().map(ElkLayout::box).toList();
        Placement placement = new Placement(new Point(root.getWidth(), root.getHeight()), frames, nodes, edges, starts);
        return down ? placement.transposed() : placement;
    }
}
