package pl0.render.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Nodes and arrows. Where there is a cycle, the picture follows the order of the nodes, so list them as they are read.
 *
 * @param ordered whether a node's edges must leave it in their order, as the operands of a subtraction must. A picture keeps
 *     the order only while no edge joins two clusters
 */
public record Graph(Direction direction, boolean ordered, List<Cluster> clusters, List<Node> nodes, List<Edge> edges)
        implements View {
    /** Where most arrows point. */
    public enum Direction {
        DOWN,
        RIGHT
    }

    /** A frame with a title around some of the nodes, such as the blocks of one routine. */
    public record Cluster(String id, String title) {}

    public Graph {
        clusters = List.copyOf(clusters);
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
        Set<String> clusterIds = new HashSet<>();
        for (Cluster cluster : clusters) {
            require(clusterIds.add(cluster.id()), "the id is taken: ", cluster);
        }
        Set<String> ids = new HashSet<>();
        for (Node node : nodes) {
            require(ids.add(node.id()), "the id is taken: ", node);
            require(node.cluster() == null || clusterIds.contains(node.cluster()), "no such cluster: ", node);
        }
        for (Edge edge : edges) {
            require(ids.contains(edge.from()) && ids.contains(edge.to()), "no such node: ", edge);
        }
    }

    private static void require(boolean holds, String complaint, Object part) {
        if (!holds) {
            throw new IllegalArgumentException(complaint + part);
        }
    }

    public boolean hasBoxes() {
        return nodes.stream().anyMatch(node -> node.shape() == Node.Shape.BOX);
    }

    public static Builder going(Direction direction) {
        return new Builder(direction);
    }

    /** Collects the parts, in any order. */
    public static final class Builder {
        private final Direction direction;
        private final List<Cluster> clusters = new ArrayList<>();
        private final List<Node> nodes = new ArrayList<>();
        private final List<Edge> edges = new ArrayList<>();
        private boolean ordered;

        private Builder(Direction direction) {
            this.direction = direction;
        }

        public Builder ordered() {
            ordered = true;
            return this;
        }

        public Builder cluster(String id, String title) {
            clusters.add(new Cluster(id, title));
            return this;
        }

        public Builder add(Node node) {
            nodes.add(node);
            return this;
        }

        public Builder add(Edge edge) {
            edges.add(edge);
            return this;
        }

        public Graph build() {
            return new Graph(direction, ordered, clusters, nodes, edges);
        }
    }
}
