package pl0.opt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Variable;
import pl0.ir.split.CodeSize;

/**
 * Keeps a shared variable in a local {@code x'} for the length of a loop: loads it on the way in, and stores it on the
 * ways out. A run-time error needs no store, since nothing runs after it.
 *
 * <p>The loop must not reach the variable under another name, nor through a call. If it does, the loops inside it get
 * their turn.
 */
final class Promotion {
    private static final int COPY_SIZE = 16;

    /** How a loop treats one shared variable. */
    private static final class Use {
        boolean named;
        boolean assigned;
        boolean readElsewhere;
        boolean pinned;

        boolean allowsPromotion() {
            return named && !pinned && !(assigned && readElsewhere);
        }
    }

    private final Body body;
    private final Variables variables;
    private final Edits edits;
    private int room;

    private Promotion(Body body, Effects effects, FlowGraph graph) {
        this.body = body;
        this.variables = new Variables(body, effects);
        this.edits = new Edits(graph);
        this.room = CodeSize.LARGEST_BODY - CodeSize.of(body.quads());
    }

    static List<Quad> run(Body body, Effects effects) {
        FlowGraph graph = FlowGraph.of(body.quads());
        List<Loop> loops = Loop.findAll(graph);
        if (loops.isEmpty()) {
            return body.quads();
        }
        Promotion promotion = new Promotion(body, effects, graph);
        for (Loop loop : loops) {
            promotion.promote(loop);
        }
        return promotion.edits.apply();
    }

    private void promote(Loop loop) {
        List<Loop.Edge> entries = loop.entries();
        List<Loop.Edge> exits = loop.exits();
        Origin origin = loop.header().quads().get(0).origin();
        Map<Operand, Operand> locals = new HashMap<>();
        for (Map.Entry<Variable, Use> entry : uses(loop).entrySet()) {
            Variable shared = entry.getKey();
            List<Loop.Edge> stores = entry.getValue().assigned ? exits : List.of();
            int cost = COPY_SIZE * (entries.size() + stores.size());
            if (entry.getValue().allowsPromotion() && cost <= room) {
                room -= cost;
                Variable local =
                        new Variable(shared.name() + "'", body.routine(), Variable.Kind.DECLARED, shared.type());
                locals.put(shared, local);
                for (Loop.Edge edge : entries) {
                    edits.on(edge).add(Quad.copy(shared, local, origin));
                }
                for (Loop.Edge edge : stores) { // Before the loads of a loop that this edge may enter.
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

    private Map<Variable, Use> uses(Loop loop) {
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
