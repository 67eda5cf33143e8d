package pl0.render.text;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import pl0.render.model.Edge;
import pl0.render.model.Graph;
import pl0.render.model.Lines;
import pl0.render.model.Node;

/**
 * A graph as one block for each node: its name, its lines, and its edges. As in a transition table, {@code ->} stands
 * before a start and {@code *} before an accepting state.
 */
final class GraphText {
    private static final String INDENT = "    ";

    private final Graph graph;
    private final Map<String, String> names;
    private final Map<String, List<Edge>> edgesFrom;

    GraphText(Graph graph) {
        this.graph = graph;
        this.edgesFrom = graph.edges().stream().collect(groupingBy(Edge::from));
        // Labels will do as names unless two in a cluster are alike, as the operators of a DAG may be.
        long distinct = graph.nodes().stream()
                .filter(node -> !node.label().isBlank())
                .map(node -> List.of(Optional.ofNullable(node.cluster()), node.label()))
                .distinct()
                .count();
        boolean byLabel = distinct == graph.nodes().size();
        this.names = graph.nodes().stream()
                .collect(toMap(
                        Node::id,
                        node -> byLabel || node.id().equals(node.label())
                                ? node.label()
                                : node.id() + ": " + node.label()));
    }

    String text() {
        Map<Optional<String>, List<Node>> members =
                graph.nodes().stream().collect(groupingBy(node -> Optional.ofNullable(node.cluster())));
        StringJoiner text = new StringJoiner("\n");
        if (members.containsKey(Optional.<String>empty())) {
            text.add(blocks(members.getOrDefault(Optional.<String>empty(), List.of())));
        }
        for (Graph.Cluster cluster : graph.clusters()) {
            List<Node> nodes = members.getOrDefault(Optional.of(cluster.id()), List.of());
            text.add(TextRenderer.title(cluster.title(), "-") + blocks(nodes));
        }
        return text.toString();
    }

    private String blocks(List<Node> nodes) {
        boolean boxes = nodes.stream().anyMatch(node -> node.shape() == Node.Shape.BOX);
        StringJoiner text = new StringJoiner(boxes ? "\n" : "");
        nodes.forEach(node -> text.add(block(node)));
        return text.toString();
    }

    private String block(Node node) {
        String signs = (node.start() ? "-> " : "") + (node.shape() == Node.Shape.DOUBLE_CIRCLE ? "* " : "");
        StringBuilder block = new StringBuilder(line(signs + names.get(node.id())));
        Lines.of(node.lines()).forEach(line -> block.append(line(INDENT + line)));
        for (Edge edge : edgesFrom.getOrDefault(node.id(), List.of())) {
            String arrow = edge.label().isEmpty() ? "--> " : "-- " + edge.label() + " --> ";
            block.append(line(INDENT + arrow + names.get(edge.to())));
        }
        return block.toString();
    }

    private static String line(String text) {
        return Lines.one(text).stripTrailing() + "\n";
    }
}
