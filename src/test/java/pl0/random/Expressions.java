package pl0.random;

import static pl0.random.Node.Kind.CONDITION;
import static pl0.random.Node.Kind.EXPRESSION;
import static pl0.random.Node.Kind.FIXED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.random.Scope.Heading;
import pl0.types.Dimension;
import pl0.types.Type;

/** Writes integer expressions and conditions. Every expression is a factor, so that it can stand anywhere. */
final class Expressions {
    final Values values;

    private final Dice dice;
    private final Scope scope;

    Expressions(Dice dice, Scope scope) {
        this.dice = dice;
        this.scope = scope;
        this.values = new Values(dice, this);
    }

    static Node number(long value) {
        // The smallest integer of either width has no literal.
        return value == Integer.MIN_VALUE || value == Long.MIN_VALUE
                ? EXPRESSION.of("(" + (value + 1) + " - 1)")
                : EXPRESSION.of(value < 0 ? "(" + value + ")" : value);
    }

    /** Now and then on two lines, since a fault must name the operator's. */
    Node binary(Object left, String operator, Object right) {
        return EXPRESSION.of("(", left, dice.oneIn(12) ? "\n" : " ", operator, " ", right, ")");
    }

    Node any(int depth) {
        if (depth <= 0) {
            return leaf();
        }
        Node expression = switch (dice.between(0, 15)) {
            case 0, 1, 2 -> binary(any(depth - 1), dice.oneOf("+", "-"), any(depth - 1));
            case 3 -> binary(leaf(), "*", dice.dares() ? any(depth) : leaf());
            case 4 -> binary(any(depth - 1), divides(), divisor(depth - 1));
            case 5 -> EXPRESSION.of("(-", any(depth - 1), ")");
            case 6 -> remainder(any(depth - 1), divisor(0));
            case 7, 8 -> scope.earlier.isEmpty() ? leaf() : recent();
            case 9, 10 -> EXPRESSION.of(target(depth - 1));
            case 11 -> EXPRESSION.of(callOrTarget(Type.INTEGER, depth - 1));
            case 12 -> binary(giant(), "/", number(dice.arithmetic.max() / dice.between(1, 99)));
            case 13, 14 -> values.integer(depth - 1);
            default -> leaf();
        };
        scope.earlier.add(expression);
        return expression;
    }

    private Node recent() {
        int count = scope.earlier.size();
        return scope.earlier.get(dice.between(Math.max(0, count - 6), count - 1));
    }

    /** An expression whose value is small enough to compute with again. */
    Node small(int depth) {
        Node value = any(depth);
        return depth == 0 || dice.dares() ? value : modulo(value, dice.oneOf(7, 16, 100, 1000));
    }

    Node leaf() {
        if (dice.dares() || (dice.arithmetic.wraps() && dice.oneIn(15))) {
            return giant();
        } else if (!scope.counters.isEmpty() && dice.oneIn(4)) {
            return EXPRESSION.of(dice.pick(scope.counters));
        }
        return dice.oneIn(3) ? number(dice.small()) : EXPRESSION.of(variable());
    }

    Node giant() {
        return dice.oneIn(3) ? number(dice.large()) : EXPRESSION.of(dice.pick(scope.giants));
    }

    String variable() {
        int count = scope.variables.size(); // The last are the nearest.
        return scope.variables.get(dice.between(dice.oneIn(2) ? 0 : Math.max(0, count - 3), count - 1));
    }

    String divides() {
        return dice.has(Feature.EXTENDED) ? dice.oneOf("/", "mod") : "/";
    }

    private Node divisor(int depth) {
        if (dice.dares()) {
            return any(depth);
        }
        return dice.oneIn(3)
                ? binary(modulo(any(depth), 4), dice.oneOf("+", "-"), number(4))
                : number(dice.oneOf(1, 2, 3, 4, 8, 10, -1, -2, -7));
    }

    /** The classic spelling of {@code n mod d}. */
    Node remainder(Object n, Object d) {
        Node quotient = binary(n, "/", d);
        return binary(n, "-", dice.oneIn(3) ? binary(d, "*", quotient) : binary(quotient, "*", d));
    }

    private Node modulo(Node value, long divisor) {
        return dice.has(Feature.EXTENDED) ? binary(value, "mod", number(divisor)) : remainder(value, number(divisor));
    }

    /** An integer variable or element. */
    Node target(int depth) {
        return target(Type.INTEGER, depth);
    }

    /** A variable, an element or a whole array of exactly this type. */
    Node target(Type type, int depth) {
        List<Scope.Named> arrays = scope.arraysOf(type);
        if (arrays.isEmpty() || dice.oneIn(2)) {
            return FIXED.of(type.equals(Type.INTEGER) ? variable() : dice.pick(scope.named(type)));
        }
        Scope.Named array = dice.pick(arrays);
        List<Node> indexes = new ArrayList<>();
        for (Dimension dimension : array.type().dimensions()) {
            indexes.add(index(dimension, depth));
        }
        return FIXED.of(array.name(), "[", Node.joined(indexes, ", "), "]");
    }

    private Node index(Dimension dimension, int depth) {
        long length = dimension.length();
        if (dice.dares()) {
            return dice.oneIn(2) ? any(depth) : binary(modulo(any(depth), length + 1), "+", number(dimension.low()));
        } else if (dice.oneIn(2)) {
            return number(dimension.low() + dice.between(0, (int) length - 1));
        }
        Node offset = modulo(binary(modulo(any(depth), length), "+", number(length)), length);
        return binary(offset, "+", number(dimension.low()));
    }

    /** A call, if some function gives this type. */
    Node callOrTarget(Type type, int depth) {
        List<Heading> functions = scope.routines.stream()
                .filter(routine -> routine.result().equals(type))
                .toList();
        return functions.isEmpty() || dice.oneIn(4) ? target(type, depth) : call(dice.pick(functions), depth);
    }

    Node call(Heading routine, int depth) {
        List<Node> arguments = new ArrayList<>();
        Map<Type, Node> aliases = new HashMap<>(); // The same variable is often passed twice.
        for (Scope.Parameter parameter : routine.parameters()) {
            Type type = parameter.type();
            if (!parameter.byReference() && !type.isArray()) {
                arguments.add(values.assignable(type, depth));
                continue;
            }
            if (!aliases.containsKey(type) || !dice.oneIn(3)) {
                aliases.put(type, target(type, depth));
            }
            arguments.add(aliases.get(type));
        }
        return arguments.isEmpty()
                ? FIXED.of(routine.name())
                : FIXED.of(routine.name(), "(", Node.joined(arguments, ", "), ")");
    }

    String relation() {
        return dice.oneOf(" = ", " # ", " < ", " <= ", " > ", " >= ");
    }

    Node condition(int depth) {
        if (dice.types.size() > 1 && dice.oneIn(3)) {
            return values.condition(depth);
        }
        return switch (dice.between(0, dice.has(Feature.EXTENDED) && depth > 0 ? 8 : 5)) {
            case 0 -> CONDITION.of("odd ", any(depth));
            case 1 -> CONDITION.of(giant(), relation(), giant());
            case 2, 3 -> CONDITION.of(leaf(), relation(), leaf());
            case 4, 5 -> CONDITION.of(any(depth), relation(), any(depth));
            case 6 -> CONDITION.of("not (", condition(depth - 1), ")");
            default ->
                CONDITION.of("(", condition(depth - 1), dice.oneOf(") and (", ") or ("), condition(depth - 1), ")");
        };
    }
}
