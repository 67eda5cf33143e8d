package pl0.opt.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Quad;
import pl0.ir.Variable;

/**
 * The DAG of a basic block, built quadruple by quadruple: one node for each distinct value, labelled with the variables
 * that hold it now. An array is a value too, and a store makes a new one, so loads before and after it differ.
 */
public final class Dag {
    /** A leaf, which is a constant or a variable's value from outside; or an operation on earlier nodes. */
    public static final class Node {
        private final int number;
        private final @Nullable Op op;
        private final Operand leaf;
        private final List<Node> children;
        private final List<Variable> holders = new ArrayList<>(2);

        private Node(int number, @Nullable Op op, Operand leaf, List<Node> children) {
            this.number = number;
            this.op = op;
            this.leaf = leaf;
            this.children = children;
        }

        public int number() {
            return number;
        }

        /** Null for a leaf. */
        public @Nullable Op op() {
            return op;
        }

        /** What a leaf stands for; the routine, for a call. */
        public Operand leaf() {
            return leaf;
        }

        public List<Node> children() {
            return children;
        }

        public List<Variable> holders() {
            return List.copyOf(holders);
        }
    }

    private final RoutineVariables variables;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Operand, Node> current = new LinkedHashMap<>();
    private final Map<List<Object>, Node> computed = new HashMap<>();
    private final List<Node> arguments = new ArrayList<>();

    public Dag(RoutineVariables variables) {
        this.variables = variables;
    }

    public List<Node> nodes() {
        return List.copyOf(nodes);
    }

    public int size() {
        return nodes.size();
    }

    /** The value of each operand now, to {@link #resume} from. */
    public Map<Operand, Node> values() {
        return new LinkedHashMap<>(current);
    }

    public boolean hasValue(Operand operand, Node node) {
        return current.get(operand) == node;
    }

    /** Goes on in another block, where the operands have these values. The nodes stay, and so equal values still share one. */
    public void resume(Map<Operand, Node> values) {
        for (Node node : current.values()) {
            node.holders.clear();
        }
        current.clear();
        for (Map.Entry<Operand, Node> entry : values.entrySet()) {
            attach(entry.getKey(), entry.getValue());
        }
    }

    /** The value that an operand has now. */
    public Node valueOf(Operand operand) {
        Node node = current.get(operand);
        if (node == null) {
            node = newNode(null, operand, List.of());
            attach(operand, node);
        }
        return node;
    }

    /** The node for what the quadruple computes, if the block has computed it before. */
    public @Nullable Node find(Quad quad) {
        return quad.op().isArithmetic() || quad.op() == Op.LOAD ? computed.get(key(quad.op(), operands(quad))) : null;
    }

    /** The cheapest operand that has the node's value now. */
    public @Nullable Operand holder(Node node) {
        if (node.leaf instanceof Constant || node.leaf instanceof Operand.Real) {
            return node.leaf;
        }
        for (Variable holder : node.holders) {
            if (!variables.isShared(holder)) {
                return holder;
            }
        }
        return node.holders.isEmpty() ? null : node.holders.get(0);
    }

    public void add(Quad quad) {
        if (quad.op().isArgument()) {
            arguments.add(valueOf(quad.a()));
        } else if (quad.result() instanceof Variable || quad.op() == Op.CALL) {
            Node value = compute(quad);
            for (Variable variable : variables.alsoWritten(quad)) {
                detach(variable);
            }
            if (quad.result() instanceof Variable result) {
                detach(result);
                attach(result, value);
            }
        }
    }

    private Node compute(Quad quad) {
        Op op = quad.op();
        if (op == Op.COPY) {
            return valueOf(quad.a());
        } else if (op == Op.STORE) {
            Node stored = valueOf(quad.a());
            Node offset = valueOf(quad.b());
            Node array = newNode(op, Operand.NONE, List.of(valueOf(quad.result()), offset, stored));
            computed.put(key(Op.LOAD, List.of(array, offset)), stored);
            return array;
        } else if (op == Op.CLONE) { // Each copy is an array of its own, so none is looked up.
            return newNode(op, Operand.NONE, List.of(valueOf(quad.a())));
        } else if (!op.isArithmetic() && op != Op.LOAD) {
            Node unknown = newNode(op, quad.a(), List.copyOf(arguments));
            arguments.clear();
            return unknown;
        }
        List<Node> operands = operands(quad);
        return computed.computeIfAbsent(key(op, operands), unused -> newNode(op, Operand.NONE, operands));
    }

    private List<Node> operands(Quad quad) {
        return quad.b() == Operand.NONE ? List.of(valueOf(quad.a())) : List.of(valueOf(quad.a()), valueOf(quad.b()));
    }

    private static List<Object> key(Op op, List<Node> operands) {
        Node first = operands.get(0);
        Node last = operands.get(operands.size() - 1);
        boolean swap = (op == Op.ADD || op == Op.MULTIPLY) && first.number > last.number;
        return swap ? List.of(op, last, first) : List.of(op, first, last);
    }

    private Node newNode(@Nullable Op op, Operand leaf, List<Node> children) {
        nodes.add(new Node(nodes.size() + 1, op, leaf, children));
        return nodes.get(nodes.size() - 1);
    }

    private void attach(Operand operand, Node node) {
        current.put(operand, node);
        if (operand instanceof Variable variable) {
            node.holders.add(variable);
        }
    }

    private void detach(Variable variable) {
        Node old = current.remove(variable);
        if (old != null) {
            old.holders.remove(variable);
        }
    }
}
