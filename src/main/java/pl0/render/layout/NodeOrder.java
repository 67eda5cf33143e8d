package pl0.render.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pl0.render.model.Graph;
import pl0.render.model.Node;

/**
 * An order of a graph's nodes, from the start on. A layout turns round the edges that run against it, which leaves no
 * cycle. The order is that of a depth-first search, so that only the edges that close a cycle go back. But boxes that
 * go to the right, as the states of an LR automaton do, would then make a very wide picture: they go breadth first.
 */
final class NodeOrder {
    private final Graph graph;
    private final Map<String, Integer> indexOf = new HashMap<>();
    private final List<List<Integer>> edgesFrom = new ArrayList<>();

    private final int[] rank;
    private final boolean[] seen;
    private int ranked;

    NodeOrder(Graph graph) {
        this.graph = graph;
        this.rank = new int[graph.nodes().size()];
        this.seen = new boolean[rank.length];
        for (Node node : graph.nodes()) {
            indexOf.put(node.id(), edgesFrom.size());
            edgesFrom.add(new ArrayList<>());
        }
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            edgesFrom.get(from(edge)).add(edge);
        }
        IntConsumer search = graph.direction() == Graph.Direction.RIGHT && graph.hasBoxes() && !graph.ordered()
                ? this::breadthFirst
                : this::depthFirst;
        graph.nodes().stream().filter(Node::start).forEach(node -> search.accept(index(node.id())));
        IntStream.range(0, rank.length).forEach(search);
    }

    /** Ranks in reverse postorder. */
    private void depthFirst(int node) {
        if (!seen[node]) {
            seen[node] = true;
            edgesFrom.get(node).forEach(edge -> depthFirst(to(edge)));
            rank[node] = -ranked++;
        }
    }

    private void breadthFirst(int root) {
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            if (!seen[node]) {
                seen[node] = true;
                rank[node] = ranked++;
                edgesFrom.get(node).forEach(edge -> queue.add(to(edge)));
            }
        }
    }

    private int index(String id) {
        return Objects.requireNonNull(indexOf.get(id));
    }

    int from(int edge) {
        return index(graph.edges().get(edge).from());
    }

    int to(int edge) {
        return index(graph.edges().get(edge).to());
    }

    List<Integer> edgesFrom(int node) {
        return edgesFrom.get(node);
    }

    boolean isLoop(int edge) {
        return from(edge) == to(edge);
    }

    boolean goesBack(int edge) {
        return rank[from(edge)] > rank[to(edge)];
    }

    /** The end of the edge that comes first in the picture. */
    int first(int edge) {
        return goesBack(edge) ? to(edge) : from(edge);
    }

    int second(int edge) {
        return goesBack(edge) ? from(edge) : to(edge);
    }
}
