package pl0.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of quadruples that control enters only at the top and leaves only at the bottom. */
public final class BasicBlock {
    private final int number;
    private final int start;
    private final List<Quad> quads;
    private final List<BasicBlock> successors = new ArrayList<>(2);
    private final List<BasicBlock> predecessors = new ArrayList<>(2);

    BasicBlock(int number, int start, List<Quad> quads) {
        this.number = number;
        this.start = start;
        this.quads = quads;
    }

    void flowsTo(BasicBlock successor) {
        successors.add(successor);
        successor.predecessors.add(this);
    }

    /** Its place in the order of the code. */
    public int number() {
        return number;
    }

    /** The position of its first quadruple in the routine. */
    public int start() {
        return start;
    }

    public List<Quad> quads() {
        return quads;
    }

    /** The target of its jump first, if it has one; then the next block, if it runs into it. */
    public List<BasicBlock> successors() {
        return Collections.unmodifiableList(successors);
    }

    public List<BasicBlock> predecessors() {
        return Collections.unmodifiableList(predecessors);
    }

    /** The jump or branch that ends it. */
    public @Nullable Quad jump() {
        return quads.isEmpty() || !last().op().jumps() ? null : last();
    }

    public boolean fallsThrough() {
        return quads.isEmpty() || last().op().fallsThrough();
    }

    private Quad last() {
        return quads.get(quads.size() - 1);
    }
}
