package pl0.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.BasicBlock;
import pl0.ir.FlowGraph;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.opt.Loop.Edge;

/**
 * Changes to a routine that are collected while its flow graph stays valid, and then made all at once. Code on an edge
 * gets a block of its own. That takes more jumps than needed, which {@link JumpThreading} removes.
 */
final class Edits {
    /** The new block on one edge. */
    private record Pad(Label label, List<Quad> quads) {}

    private final FlowGraph graph;
    private final List<List<Quad>> replacements = new ArrayList<>();
    private final Map<BasicBlock, Map<BasicBlock, Pad>> padsBefore = new HashMap<>();

    Edits(FlowGraph graph) {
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
    List<Quad> on(Edge edge) {
        return padsBefore
                .computeIfAbsent(edge.to(), to -> new LinkedHashMap<>())
                .computeIfAbsent(edge.from(), from -> new Pad(new Label(), new ArrayList<>()))
                .quads();
    }

    List<Quad> apply() {
        List<Quad> quads = new ArrayList<>();
        for (BasicBlock block : graph.blocks()) {
            Map<BasicBlock, Pad> pads = padsBefore.get(block);
            if (pads != null) {
                addPads(block, pads, quads);
            }
            for (int i = 0; i < block.quads().size(); i++) {
                quads.addAll(at(block, i));
            }
            if (block.jump() != null) {
                Pad pad = padsBefore
                        .getOrDefault(block.successors().get(0), Map.of())
                        .get(block);
                if (pad != null) {
                    quads.add(quads.remove(quads.size() - 1).withResult(pad.label()));
                }
            }
        }
        return quads;
    }

    private void addPads(BasicBlock block, Map<BasicBlock, Pad> pads, List<Quad> quads) {
        Origin origin = block.quads().get(0).origin();
        Label top = new Label();
        BasicBlock previous = graph.blocks().get(block.number() - 1);
        if (previous.fallsThrough()) {
            Pad pad = pads.get(previous);
            quads.add(Quad.jump(pad == null ? top : pad.label(), origin));
        }
        for (Pad pad : pads.values()) {
            quads.add(Quad.label(pad.label(), origin));
            quads.addAll(pad.quads());
            quads.add(Quad.jump(top, origin));
        }
        quads.add(Quad.label(top, origin));
    }
}
