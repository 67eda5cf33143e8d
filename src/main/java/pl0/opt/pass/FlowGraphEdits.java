package pl0.opt.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.flow.Edge;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;

/**
 * Changes to a routine that are collected while its flow graph stays valid, and then made all at once. Code on an edge
 * gets a block of its own. That takes more jumps than needed, which {@link JumpThreading} removes.
 */
final class FlowGraphEdits {
    /** The new block on one edge. */
    private record EdgeBlock(Label label, List<Quad> quads) {}

    private final FlowGraph graph;
    private final List<List<Quad>> replacements = new ArrayList<>();
    private final Map<BasicBlock, Map<BasicBlock, EdgeBlock>> edgeBlocksBefore = new HashMap<>();

    FlowGraphEdits(FlowGraph graph) {
        this.graph = graph;
        for (BasicBlock block : graph.blocks()) {
            for (Quad quad : block.quads()) {
                replacements.add(List.of(quad));
            }
        }
    }

    /** What stands now in place of a block's quadruple. */
    List<Quad> at(BasicBlock block, int index) {
        return replacements.get(block.start() + index);
    }

    void replace(BasicBlock block, int index, List<Quad> quads) {
        replacements.set(block.start() + index, quads);
    }

    /** The code on an edge, to add to. */
    List<Quad> on(Edge<BasicBlock> edge) {
        return edgeBlocksBefore
                .computeIfAbsent(edge.to(), to -> new LinkedHashMap<>())
                .computeIfAbsent(edge.from(), from -> new EdgeBlock(new Label(), new ArrayList<>()))
                .quads();
    }

    List<Quad> apply() {
        List<Quad> quads = new ArrayList<>();
        for (BasicBlock block : graph.blocks()) {
            Map<BasicBlock, EdgeBlock> edgeBlocks = edgeBlocksBefore.get(block);
            if (edgeBlocks != null) {
                addEdgeBlocks(block, edgeBlocks, quads);
            }
            for (int i = 0; i < block.quads().size(); i++) {
                quads.addAll(at(block, i));
            }
            if (block.jump() != null) {
                EdgeBlock edgeBlock = edgeBlocksBefore
                        .getOrDefault(block.successors().get(0), Map.of())
                        .get(block);
                if (edgeBlock != null) {
                    quads.add(quads.remove(quads.size() - 1).withResult(edgeBlock.label()));
                }
            }
        }
        return quads;
    }

    private void addEdgeBlocks(BasicBlock block, Map<BasicBlock, EdgeBlock> edgeBlocks, List<Quad> quads) {
        Origin origin = block.quads().get(0).origin();
        Label top = new Label();
        BasicBlock previous = graph.blocks().get(block.number() - 1);
        if (previous.fallsThrough()) {
            EdgeBlock edgeBlock = edgeBlocks.get(previous);
            quads.add(Quad.jump(edgeBlock == null ? top : edgeBlock.label(), origin));
        }
        for (EdgeBlock edgeBlock : edgeBlocks.values()) {
            quads.add(Quad.label(edgeBlock.label(), origin));
            quads.addAll(edgeBlock.quads());
            quads.add(Quad.jump(top, origin));
        }
        quads.add(Quad.label(top, origin));
    }
}
