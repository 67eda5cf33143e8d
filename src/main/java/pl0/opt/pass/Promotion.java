package pl0.opt.pass;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.flow.Edge;
import pl0.flow.Loop;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.LongNames;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.ir.split.CodeSize;
import pl0.opt.analysis.RoutineVariables;
import pl0.opt.analysis.SideEffects;

/**
 * Keeps a shared variable in a local {@code x'} for the length of a loop: loads it on the way in, and stores it on the
 * ways out. A run-time error needs no store, since nothing runs after it.
 *
 * <p>The loop must not reach the variable under another name, nor through a call. If it does, the variable may
 * still be promoted in an inner loop.
 */
public final class Promotion {
    /** The {@link CodeSize} of one load or store on an edge, with its jumps. */
    private static final int COPY_SIZE = 16;

    /** How a loop treats one shared variable. */
    private static final class Use {
        boolean named;
        boolean assigned;

        /** A call or an alias may read it. */
        boolean readElsewhere;

        /** It is passed to a {@code var} parameter, or a call or an alias may write it. */
        boolean pinned;

        boolean allowsPromotion() {
            return named && !pinned && !(assigned && readElsewhere);
        }
    }

    private final Body body;
    private final RoutineVariables variables;
    private final FlowGraphEdits edits;

    /** The {@link CodeSize} by which the routine may still grow. */
    private int room;

    private Promotion(Body body, SideEffects effects, FlowGraph graph) {
        this.body = body;
        this.variables = new RoutineVariables(body, effects);
        this.edits = new FlowGraphEdits(graph);
        this.room = CodeSize.LARGEST_BODY - CodeSize.of(body.quads());
    }

    public static List<Quad> run(Body body, SideEffects effects) {
        FlowGraph graph = FlowGraph.of(body.quads());
        List<Loop<BasicBlock>> loops = Loop.findAll(graph);
        if (loops.isEmpty()) {
            return body.quads();
        }
        Promotion promotion = new Promotion(body, effects, graph);
        for (Loop<BasicBlock> loop : loops) {
            promotion.promote(loop);
        }
        return promotion.edits.apply();
    }

    private void promote(Loop<BasicBlock> loop) {
        List<Edge<BasicBlock>> entries = loop.entries();
        List<Edge<BasicBlock>> exits = loop.exits();
        Origin origin = loop.header().quads().get(0).origin();
        Map<Operand, Operand> locals = new HashMap<>();
        for (Map.Entry<Variable, Use> entry : uses(loop).entrySet()) {
            Variable shared = entry.getKey();
            List<Edge<BasicBlock>> stores = entry.getValue().assigned ? exits : List.of();
            int cost = COPY_SIZE * (entries.size() + stores.size());
            if (entry.getValue().allowsPromotion() && cost <= room) {
                room -= cost;
                Variable local = new Variable(
                        LongNames.shortened(shared.name()) + "'",
                        body.routine(),
                        Variable.Kind.DECLARED,
                        shared.type());
                locals.put(shared, local);
                for (Edge<BasicBlock> edge : entries) {
                    edits.on(edge).add(Quad.copy(shared, local, origin));
                }
                for (Edge<BasicBlock> edge : stores) { // Before the loads of a loop that this edge may enter.
                    edits.on(edge).add(0, Quad.copy(local, shared, origin));
                }
            }
        }
        for (BasicBlock block : loop.blocks()) {
            for (int i = 0; i < block.quads().size() && !locals.isEmpty(); i++) {
                edits.replace(block, i, List.of(edits.at(block, i).get(0).renamed(locals)));
            }
        }
    }

    private Map<Variable, Use> uses(Loop<BasicBlock> loop) {
        Map<Variable, Use> uses = new LinkedHashMap<>();
        for (BasicBlock block : loop.blocks()) {
            for (int i = 0; i < block.quads().size(); i++) {
                Quad quad = edits.at(block, i).get(0); // Without what an outer loop has promoted.
                for (Variable variable : quad.variables()) {
                    if (!variable.isArray() && variables.isShared(variable)) {
                        Use use = use(variable, uses);
                        use.named = true;
                        use.assigned |= quad.assigned() == variable;
                        use.pinned |= quad.op() == Op.REFER && quad.a().equals(variable);
                    }
                }
                for (Variable variable : variables.alsoRead(quad)) {
                    use(variable, uses).readElsewhere = true;
                }
                for (Variable variable : variables.alsoWritten(quad)) {
                    use(variable, uses).pinned = true;
                }
            }
        }
        return uses;
    }

    private static Use use(Variable variable, Map<Variable, Use> uses) {
        return uses.computeIfAbsent(variable, unused -> new Use());
    }
}
