package pl0.opt.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl0.ir.BasicBlock;
import pl0.ir.Body;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand.Label;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * Inlines the base case of a recursion at each recursive call: the caller makes the routine's first test itself, and
 * calls only if that does not end the recursion. In a routine that calls itself twice, half of all calls are base cases.
 */
public final class BaseCaseInlining {
    /** How many quadruples the test and the base case may have together. */
    private static final int LONGEST = 16;

    private static final int FEWEST_CALLS = 2;
    private static final int MOST_CALLS = 8;

    private BaseCaseInlining() {}

    public static List<Quad> run(Body body) {
        int calls = 0;
        for (Quad quad : body.quads()) {
            calls += callsItself(quad, body) ? 1 : 0;
        }
        Label recursion = new Label();
        List<Quad> start = calls < FEWEST_CALLS || calls > MOST_CALLS ? List.of() : testAndBaseCase(body, recursion);
        if (start.isEmpty()) {
            return body.quads();
        }
        List<Quad> quads = new ArrayList<>();
        for (Quad quad : body.quads()) {
            if (!callsItself(quad, body)) {
                quads.add(quad);
                continue;
            }
            List<Quad> passed = quads.subList(quads.size() - body.parameters().size(), quads.size());
            List<Quad> arguments = List.copyOf(passed);
            passed.clear();
            Label call = new Label();
            for (Quad inlined : new InlinedCall(body.routine(), body.with(start), quad).expand(arguments)) {
                quads.add(inlined.renamed(Map.of(recursion, call)));
            }
            Quad end = quads.set(quads.size() - 1, Quad.label(call, quad.origin()));
            quads.addAll(arguments);
            quads.add(quad);
            quads.add(end);
        }
        return quads;
    }

    private static boolean callsItself(Quad quad, Body body) {
        return quad.op() == Op.CALL && quad.callee() == body.routine();
    }

    /** The routine's code up to its first branch, and on from there to a return. Empty if it does not start that way. */
    private static List<Quad> testAndBaseCase(Body body, Label recursion) {
        BasicBlock entry = FlowGraph.of(body.quads()).blocks().get(1);
        Quad test = entry.jump();
        if (test == null || !test.op().isBranch() || body.parameters().stream().anyMatch(Variable::isArray)) {
            return List.of();
        }
        List<Quad> beforeTest = entry.quads().subList(0, entry.quads().size() - 1);
        for (Quad quad : beforeTest) {
            // The call repeats these, so they must change nothing but the routine's own variables.
            Variable assigned = quad.assigned();
            if (!(quad.isPure() || quad.op().isArithmetic())
                    || assigned == null
                    || assigned.owner() != body.routine()
                    || assigned.isVarParameter()) {
                return List.of();
            }
        }
        for (int edge = 0; edge < 2; edge++) {
            List<Quad> quads = new ArrayList<>(beforeTest);
            quads.add(new Quad(
                    edge == 0 ? test.op().negated() : test.op(), test.a(), test.b(), recursion, test.origin()));
            if (addWayToReturn(entry.successors().get(edge), quads)) {
                return quads;
            }
        }
        return List.of();
    }

    /** Says whether the way is short and straight, and has no call. */
    private static boolean addWayToReturn(BasicBlock first, List<Quad> quads) {
        BasicBlock block = first;
        for (int blocks = 0; blocks < LONGEST; blocks++) {
            for (Quad quad : block.quads()) {
                Op op = quad.op();
                if (op.isBranch() || op == Op.CALL || op == Op.CLONE || quads.size() == LONGEST) {
                    return false;
                } else if (op != Op.LABEL && op != Op.JUMP) {
                    quads.add(quad);
                }
            }
            if (block.successors().isEmpty()) {
                return true;
            }
            block = block.successors().get(0);
        }
        return false;
    }
}
