package pl0.random;

import static pl0.random.Expressions.number;
import static pl0.random.Node.Kind.FIXED;
import static pl0.random.Node.Kind.OPTIONAL;
import static pl0.random.Node.Kind.STATEMENT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.types.Type;

/** Writes the statements of one block. */
final class Statements {
    private final Dice dice;
    private final Scope scope;
    private final Expressions expressions;
    private final Loops loops;
    private final Branches branches;
    private final Items items;
    private final Scope.@Nullable Heading routine;

    /** The routine is null for the main block. */
    Statements(Dice dice, Scope scope, Declarations declarations, Scope.@Nullable Heading routine) {
        this.dice = dice;
        this.scope = scope;
        this.routine = routine;
        this.expressions = new Expressions(dice, scope);
        this.loops = new Loops(dice, scope, declarations, expressions, this);
        this.branches = new Branches(dice, expressions, this);
        this.items = new Items(dice, expressions);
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
        if (loops.isInside() && dice.sometimes(Feature.EXITS, 6)) {
            return STATEMENT.of("if ", expressions.condition(1), " then ", loops.exit());
        }
        return switch (dice.between(0, depth > 0 ? 24 : 16)) {
            case 0, 1 -> assign(expressions.target(1), expressions.small(dice.between(0, 2)));
            case 2, 3, 4 -> store(dice.type());
            case 5 -> update();
            case 6 -> write(expressions.any(dice.between(0, 3)));
            case 7, 8, 9 -> items.write();
            case 10, 11, 12 -> call();
            case 13 -> guardedDivision();
            case 14 -> nearTheLimits();
            case 15 -> dice.oneIn(2) ? items.read() : result();
            case 16 -> dice.oneIn(2) ? assign(expressions.variable(), expressions.leaf()) : probe();
            case 17, 18, 19 -> branches.any(depth - 1);
            case 20 -> dice.has(Feature.EXTENDED) ? earlyReturn() : branches.any(depth - 1);
            default -> loops.any(depth - 1);
        };
    }

    private Node store(Type type) {
        return assign(expressions.target(type, 1), expressions.values.assignable(type, dice.between(0, 2)));
    }

    /** Asks of a value, or its square, what a range that is too narrow would answer wrongly. */
    private Node probe() {
        Node value = dice.oneIn(2) ? expressions.target(0) : expressions.callOrTarget(Type.INTEGER, 0);
        Node tested = dice.oneIn(3) ? expressions.binary(value, "*", value) : value;
        Node limit = number(dice.oneIn(2) ? 0 : dice.small());
        return STATEMENT.of("if ", tested, expressions.relation(), limit, " then ", write(value));
    }

    private Node update() {
        if (!dice.has(Feature.EXTENDED)) {
            String variable = expressions.variable();
            return assign(variable, expressions.binary(variable, dice.oneOf("+", "-"), number(dice.small())));
        }
        if (dice.sometimes(Feature.REALS, 4)) {
            Node target = expressions.target(Type.REAL, 1);
            return dice.oneIn(2)
                    ? STATEMENT.of(target, dice.oneOf(" *= ", " /= "), dice.oneOf("2", "0.3"))
                    : STATEMENT.of(target, dice.oneOf(" += ", " -= "), expressions.values.assignable(Type.REAL, 1));
        } else if (dice.sometimes(Feature.CHARS, 6)) {
            return STATEMENT.of(expressions.target(Type.CHAR, 1), dice.dares() ? " -= 99" : dice.oneOf("++", " += 2"));
        }
        Node target = expressions.target(1);
        if (dice.sometimes(Feature.PREDECLARED, 3)) {
            Object amount = dice.oneIn(2) ? "" : OPTIONAL.of(", ", expressions.small(1));
            return dice.oneIn(8) ? STATEMENT.of("skip") : STATEMENT.of(dice.oneOf("inc(", "dec("), target, amount, ")");
        }
        String step = dice.oneOf("++", "--");
        return switch (dice.between(0, 3)) {
            case 0 -> dice.sometimes(Feature.SYNONYMS, 2) ? STATEMENT.of(step, target) : STATEMENT.of(target, step);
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

    /** Sets the result of one of the functions around, if there is one. */
    Node result() {
        if (scope.results.isEmpty()) {
            return assign(expressions.variable(), expressions.small(1));
        }
        Scope.Named result = dice.pick(scope.results);
        return assign(result.name(), expressions.values.assignable(result.type(), 1));
    }

    Node ownResult(Scope.Heading own) {
        Node value = expressions.values.assignable(own.result(), 1);
        if (own.isFunction() && !dice.sometimes(Feature.RESULTS, 3)) {
            return assign(own.name(), value);
        }
        return dice.oneIn(2)
                ? STATEMENT.of("return ", value)
                : sequence(List.of(assign("return", value), write("return")));
    }

    private Node earlyReturn() {
        if (routine == null && !dice.oneIn(10)) {
            return items.write();
        }
        Node exit = FIXED.of("return");
        if (dice.sometimes(Feature.EXITS, routine == null ? 2 : 12)) {
            exit = FIXED.of("halt");
        } else if (routine == null ? dice.sometimes(Feature.RESULTS, 2) : routine.hasResult() && !dice.oneIn(4)) {
            exit = FIXED.of(
                    "return ", expressions.values.assignable(routine == null ? Type.INTEGER : routine.result(), 1));
        }
        return STATEMENT.of("if ", expressions.condition(1), " then begin ", exit, " end");
    }
}
