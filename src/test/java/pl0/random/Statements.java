package pl0.random;

import static pl0.random.Expressions.number;
import static pl0.random.Node.Kind.FIXED;
import static pl0.random.Node.Kind.OPTIONAL;
import static pl0.random.Node.Kind.STATEMENT;

import java.util.ArrayList;
import java.util.List;

/** Writes the statements of one block. */
final class Statements {
    private final Dice dice;
    private final Scope scope;
    private final Expressions expressions;
    private final Loops loops;
    private final Scope.Heading routine;

    /** The routine is null for the main block. */
    Statements(Dice dice, Scope scope, Scope.Heading routine) {
        this.dice = dice;
        this.scope = scope;
        this.routine = routine;
        this.expressions = new Expressions(dice, scope);
        this.loops = new Loops(dice, scope, expressions, this);
    }

    /** The variables that the block must declare for its loops. */
    List<String> counters() {
        return loops.counters();
    }

    static Node sequence(List<Node> statements) {
        List<Node> items = statements.stream().map(s -> OPTIONAL.of(s, ";\n")).toList();
        return STATEMENT.of("begin\n", Node.joined(items, ""), "end");
    }

    static Node assign(Object target, Object value) {
        return STATEMENT.of(target, " := ", value);
    }

    static Node write(Object value) {
        return STATEMENT.of("write(", value, ")");
    }

    Node several(int count, int depth) {
        List<Node> statements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            statements.add(any(depth));
        }
        return sequence(statements);
    }

    private Node any(int depth) {
        return switch (dice.between(0, depth > 0 ? 21 : 13)) {
            case 0, 1, 2, 3 -> assign(expressions.target(1), expressions.small(dice.between(0, 2)));
            case 4 -> update();
            case 5, 6 -> write(expressions.any(dice.between(0, 3)));
            case 7, 8, 9 -> call();
            case 10 -> guardedDivision();
            case 11 -> nearTheLimits();
            case 12 -> dice.oneIn(2) ? STATEMENT.of("read(", expressions.target(1), ")") : result();
            case 13 -> dice.oneIn(2) ? assign(expressions.variable(), expressions.leaf()) : probe();
            case 14, 15, 16 -> choice(depth - 1);
            case 17 -> dice.extended ? earlyReturn() : choice(depth - 1);
            default -> loops.any(depth - 1);
        };
    }

    /** Asks of a value, or its square, what a range that is too narrow would answer wrongly. */
    private Node probe() {
        Node value = dice.oneIn(2) ? expressions.target(0) : expressions.functionCall(0);
        Node tested = dice.oneIn(3) ? expressions.binary(value, "*", value) : value;
        Node limit = number(dice.oneIn(2) ? 0 : dice.small());
        return STATEMENT.of("if ", tested, expressions.relation(), limit, " then ", write(value));
    }

    private Node update() {
        if (!dice.extended) {
            String variable = expressions.variable();
            return assign(variable, expressions.binary(variable, dice.oneOf("+", "-"), number(dice.small())));
        }
        Node target = expressions.target(1);
        return switch (dice.between(0, 3)) {
            case 0 -> STATEMENT.of(target, dice.oneOf("++", "--"));
            case 1 -> STATEMENT.of(target, dice.dares() ? " *= " : " /= ", number(dice.oneOf(-1, 2, 3)));
            default -> STATEMENT.of(target, dice.oneOf(" += ", " -= "), expressions.small(1));
        };
    }

    private Node call() {
        return scope.routines.isEmpty() ? write(expressions.leaf()) : call(dice.pick(scope.routines));
    }

    Node call(Scope.Heading callee) {
        return STATEMENT.of("call ", expressions.call(callee, 1));
    }

    private Node choice(int depth) {
        Node choice = FIXED.of("if ", expressions.condition(2), " then ", several(dice.between(1, 3), depth));
        return dice.extended && dice.oneIn(2)
                ? STATEMENT.of(choice, OPTIONAL.of(" else ", several(dice.between(1, 2), depth)))
                : STATEMENT.of(choice);
    }

    private Node guardedDivision() {
        String divisor = expressions.variable();
        Node dividend = expressions.leaf();
        Node value = dice.oneIn(3)
                ? expressions.remainder(dividend, divisor)
                : expressions.binary(dividend, expressions.divides(), divisor);
        String test = dice.dares() ? expressions.relation() : dice.oneOf(" # ", " > ", " < ");
        return STATEMENT.of("if ", divisor, test, "0 then ", use(value));
    }

    private Node use(Node value) {
        return dice.oneIn(2) ? write(value) : assign(expressions.target(0), value);
    }

    /** An operation behind the very test that keeps it from overflowing, or behind one that is off by one. */
    private Node nearTheLimits() {
        String giant = dice.pick(scope.giants);
        long max = dice.arithmetic.max();
        long min = dice.arithmetic.min();
        int step = dice.between(1, 3);
        int slip = dice.oneIn(dice.arithmetic.wraps() ? 2 : 12) ? 1 : 0;
        return switch (dice.between(0, 7)) {
            case 0 -> guarded(giant, " <= ", max - step + slip, expressions.binary(giant, "+", step));
            case 1 -> guarded(giant, " >= ", min + step - slip, expressions.binary(giant, "-", step));
            case 2 -> guarded(giant, " >= ", min + 1 - slip, expressions.binary(giant, "/", number(-1)));
            case 3 -> guarded(giant, slip == 0 ? " # " : " >= ", min, FIXED.of("-", giant));
            case 4 -> {
                Node product = guarded(giant, " <= ", max / 2 + slip, expressions.binary(giant, "*", 2));
                yield STATEMENT.of("if ", giant, " >= ", number(min / 2), " then ", product);
            }
            case 5 -> dice.arithmetic.wraps() ? signAfterWrapping(giant) : write(giant);
            default -> assign(giant, expressions.giant());
        };
    }

    private Node signAfterWrapping(String giant) {
        String sign = dice.oneOf(" > 0", " < 0");
        Node value = expressions.binary(giant, dice.oneOf("+", "-", "*"), number(dice.oneOf(3L, dice.large())));
        return STATEMENT.of("if ", giant, sign, " then if ", value, sign, " then ", write(giant));
    }

    private Node guarded(String giant, String relation, long limit, Node value) {
        return STATEMENT.of(
                "if ", giant, relation, number(limit), " then ", dice.oneIn(2) ? write(value) : assign(giant, value));
    }

    Node result() {
        return assign(
                scope.results.isEmpty() ? expressions.variable() : dice.pick(scope.results), expressions.small(1));
    }

    private Node earlyReturn() {
        if (routine == null && !dice.oneIn(10)) {
            return STATEMENT.of("write('text', ", expressions.any(1), ", ", expressions.any(1), ")");
        }
        Object value = routine != null && routine.isFunction() && !dice.oneIn(4) ? expressions.small(1) : "";
        return STATEMENT.of("if ", expressions.condition(1), " then begin return ", value, " end");
    }
}
