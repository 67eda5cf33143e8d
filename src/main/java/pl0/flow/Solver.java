package pl0.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves a data-flow problem by iteration. {@link #solve} visits only the blocks whose input has changed. {@link #rounds}
 * visits all blocks in turn, as textbooks do, and for a monotone problem ends with the same answer.
 */
public final class Solver<B, F> {
    private final Digraph<B> graph;
    private final DataFlowAnalysis<B, F> analysis;
    private final Direction direction;

    public Solver(Digraph<B> graph, DataFlowAnalysis<B, F> analysis) {
        this.graph = graph;
        this.analysis = analysis;
        this.direction = analysis.direction();
    }

    /** The worklist algorithm. */
    public Solution<B, F> solve() {
        List<B> blocks = graph.blocks();
        List<@Nullable F> inputs = new ArrayList<>(blocks.size());
        for (B block : blocks) {
            inputs.add(analysis.start(block));
        }
        BitSet pending = new BitSet();
        pending.set(0, blocks.size());
        while (!pending.isEmpty()) {
            stopIfInterrupted();
            // Taking the blocks in the order in which facts travel finishes each loop before the code beyond it.
            int number = direction == Direction.FORWARD ? pending.nextSetBit(0) : pending.length() - 1;
            pending.clear(number);
            F input = inputs.get(number);
            if (input == null) {
                continue;
            }
            B block = blocks.get(number);
            F output = analysis.transfer(block, input);
            List<B> targets = direction.targets(graph, block);
            for (int edge = 0; edge < targets.size(); edge++) {
                int target = graph.number(targets.get(edge));
                F known = inputs.get(target);
                F merged = merge(targets.get(edge), known, analysis.along(block, edge, output));
                if (!Objects.equals(known, merged)) {
                    inputs.set(target, merged);
                    pending.set(target);
                }
            }
        }
        return new Solution<>(graph, analysis, inputs);
    }

    /**
     * The round-robin algorithm: IN and OUT after each pass over the blocks. The last round is the first that changes no
     * output, and is the solution.
     *
     * @param order the blocks, as each round visits them. Any that is left out counts as not reached
     * @param firstOutput each block's output before the first round, such as the empty set for reaching definitions
     */
    public List<Solution<B, F>> rounds(List<B> order, Function<B, F> firstOutput) {
        List<@Nullable F> outputs = noFacts();
        for (B block : order) {
            outputs.set(graph.number(block), firstOutput.apply(block));
        }
        List<Solution<B, F>> rounds = new ArrayList<>();
        boolean changed = true;
        while (changed) {
            changed = false;
            List<@Nullable F> inputs = noFacts();
            for (B block : order) {
                stopIfInterrupted();
                int number = graph.number(block);
                F input = gather(block, outputs);
                F output = input == null ? null : analysis.transfer(block, input);
                changed |= !Objects.equals(output, outputs.get(number));
                inputs.set(number, input);
                outputs.set(number, output);
            }
            rounds.add(new Solution<>(graph, analysis, inputs));
        }
        return rounds;
    }

    /** A block's input: its start, merged with what arrives on each edge. */
    private @Nullable F gather(B block, List<@Nullable F> outputs) {
        F input = analysis.start(block);
        for (B source : direction.sources(graph, block)) {
            F output = outputs.get(graph.number(source));
            List<B> targets = direction.targets(graph, source);
            for (int edge = 0; edge < targets.size(); edge++) {
                if (output != null && graph.number(targets.get(edge)) == graph.number(block)) {
                    input = merge(block, input, analysis.along(source, edge, output));
                }
            }
        }
        return input;
    }

    private @Nullable F merge(B block, @Nullable F known, @Nullable F arriving) {
        if (known == null || arriving == null) {
            return known == null ? arriving : known;
        }
        return analysis.merge(block, known, arriving);
    }

    private List<@Nullable F> noFacts() {
        return new ArrayList<>(Collections.<@Nullable F>nCopies(graph.blocks().size(), null));
    }

    /** The server interrupts a request whose time is up. */
    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
