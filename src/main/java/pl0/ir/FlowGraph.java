package pl0.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl0.flow.Digraph;
import pl0.ir.Operand.Label;

/**
 * A routine's control-flow graph.
 *
 * @param blocks in the order of the code. Block 0 is the textbook's ENTRY: it is empty, and nothing jumps to it.
 */
public record FlowGraph(List<BasicBlock> blocks) implements Digraph<BasicBlock> {
    public static FlowGraph of(List<Quad> quads) {
        List<BasicBlock> blocks = new ArrayList<>();
        Map<Label, BasicBlock> labelled = new HashMap<>();
        blocks.add(new BasicBlock(0, 0, List.of()));
        int start = 0;
        for (int end = 1; end <= quads.size(); end++) {
            if (end == quads.size()
                    || isLeader(quads.get(end - 1).op(), quads.get(end).op())) {
                BasicBlock block = new BasicBlock(blocks.size(), start, List.copyOf(quads.subList(start, end)));
                blocks.add(block);
                for (int i = start; i < end && quads.get(i).op() == Op.LABEL; i++) {
                    labelled.put(quads.get(i).target(), block);
                }
                start = end;
            }
        }
        for (BasicBlock block : blocks) {
            Quad jump = block.jump();
            if (jump != null) {
                block.flowsTo(Objects.requireNonNull(labelled.get(jump.target())));
            }
            if (block.fallsThrough() && block.number() + 1 < blocks.size()) {
                block.flowsTo(blocks.get(block.number() + 1));
            }
        }
        return new FlowGraph(List.copyOf(blocks));
    }

    private static boolean isLeader(Op previous, Op op) {
        return previous.jumps() || previous == Op.RETURN || (op == Op.LABEL && previous != Op.LABEL);
    }

    @Override
    public int number(BasicBlock block) {
        return block.number();
    }

    @Override
    public List<BasicBlock> successors(BasicBlock block) {
        return block.successors();
    }

    @Override
    public List<BasicBlock> predecessors(BasicBlock block) {
        return block.predecessors();
    }
}
