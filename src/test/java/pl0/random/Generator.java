package pl0.random;

import static pl0.random.Node.Kind.FIXED;
import static pl0.random.Node.Kind.OPTIONAL;
import static pl0.random.Node.Kind.STATEMENT;

import java.util.ArrayList;
import java.util.List;
import pl0.random.Scope.Heading;
import pl0.types.Arithmetic;
import pl0.types.Dimension;

/**
 * Writes a random program from a seed. Routines may call each other in any way, yet the program ends: each call that
 * could be recursive uses up some of the global {@code fuel}.
 */
final class Generator {
    private static final int DEEPEST_NESTING = 3;

    private final Dice dice;

    private Generator(Dice dice) {
        this.dice = dice;
    }

    /** The seed also decides the arithmetic, since the limits in the program's text depend on it. */
    static RandomProgram generate(long seed, boolean extended) {
        Arithmetic arithmetic = new Arithmetic((seed & 1) != 0, (seed & 2) != 0);
        Dice dice = new Dice(seed, arithmetic, extended);
        return new RandomProgram(new Generator(dice).program(), arithmetic, input(dice));
    }

    private static String input(Dice dice) {
        StringBuilder input =
                new StringBuilder().append(dice.large()).append(' ').append(dice.large());
        for (int count = dice.oneIn(10) ? 10 : 400; count > 0; count--) {
            input.append(' ').append(dice.dares() && dice.oneIn(4) ? dice.large() : dice.small());
        }
        return input.toString();
    }

    private Node program() {
        Scope scope = new Scope();
        scope.giants.addAll(List.of("big", "huge"));
        List<Node> variables = variables(scope, dice.between(2, 5));
        Node routines = routines(scope, dice.between(0, 4), 1);
        Statements statements = new Statements(dice, scope, null);
        List<Node> body = new ArrayList<>();
        body.add(STATEMENT.of("read(big, huge)"));
        body.add(Statements.assign("fuel", dice.between(5, 60)));
        for (String variable : scope.variables) {
            body.add(dice.oneIn(3) ? statements.result() : STATEMENT.of("read(", variable, ")"));
        }
        body.add(statements.several(dice.between(2, 6), 3));
        scope.routines.forEach(routine -> body.add(statements.call(routine)));
        body.add(statements.several(dice.between(1, 3), 2));
        body.add(Statements.write(String.join(", ", scope.variables) + ", big, huge"));
        return FIXED.of(
                "var fuel, big, huge", declare(variables, statements), routines, Statements.sequence(body), ".");
    }

    private static Node declare(List<Node> variables, Statements statements) {
        List<Node> all = new ArrayList<>(variables);
        statements.counters().forEach(counter -> all.add(OPTIONAL.of(", ", counter)));
        return FIXED.of(Node.joined(all, ""), ";\n");
    }

    /** Each with the comma before it. */
    private List<Node> variables(Scope scope, int scalars) {
        List<Node> declarations = new ArrayList<>();
        for (int i = 0; i < scalars; i++) {
            String name = dice.newName("x");
            scope.variables.add(name);
            declarations.add(OPTIONAL.of(", ", name));
        }
        while (dice.extended && dice.between(0, 6) < scalars && scope.arrays.size() < 3) {
            declarations.add(array(scope));
        }
        return declarations;
    }

    private Node array(Scope scope) {
        List<Dimension> dimensions = new ArrayList<>();
        for (int count = dice.oneOf(1, 1, 1, 2, 3); count > 0; count--) {
            long low = dice.oneOf(0L, 0L, 1L, 1L, -3L, 7L, dice.arithmetic.max() - 5, dice.arithmetic.min() + 2);
            dimensions.add(new Dimension(low, low + dice.between(0, 4)));
        }
        String name = dice.newName("a");
        scope.arrays.add(new Scope.Array(name, dimensions));
        List<String> ranges =
                dimensions.stream().map(d -> d.low() + ":" + d.high()).toList();
        return OPTIONAL.of(", ", name, "[", String.join(", ", ranges), "]");
    }

    private Node routines(Scope scope, int count, int level) {
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            headings.add(heading());
        }
        List<Node> routines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Heading heading = headings.get(i);
            Scope inner = scope.nested();
            if (heading.isPlain()) {
                inner.routines.removeIf(other -> !other.isPlain());
            } else { // A classic program cannot call a routine that is declared later.
                inner.routines.addAll(headings.subList(i, dice.extended ? count : i + 1));
            }
            routines.add(routine(heading, inner, level));
            scope.routines.add(heading);
        }
        return Node.joined(routines, "");
    }

    private Heading heading() {
        boolean isFunction = dice.extended && dice.oneIn(2);
        List<Boolean> byReference = new ArrayList<>();
        for (int count = dice.extended ? dice.between(0, 3) : 0; count > 0; count--) {
            byReference.add(dice.oneIn(2));
        }
        return new Heading(dice.newName(isFunction ? "f" : "p"), isFunction, byReference, dice.oneIn(2));
    }

    private Node routine(Heading heading, Scope scope, int level) {
        String own = dice.newName("x");
        scope.variables.add(own);
        List<Node> variables = variables(scope, dice.between(0, heading.isPlain() ? 1 : 2));
        List<String> formals = new ArrayList<>();
        for (boolean byReference : heading.byReference()) {
            String name = dice.newName(byReference ? "r" : "v");
            scope.variables.add(name);
            formals.add(byReference ? "var " + name : name);
        }
        if (heading.isFunction()) {
            scope.results.add(heading.name());
        }
        int outside = scope.routines.size();
        boolean nests = level < DEEPEST_NESTING && !heading.isPlain();
        Node routines = routines(scope, nests ? dice.between(0, 2) : 0, level + 1);
        Statements statements = new Statements(dice, scope, heading);
        Node body = heading.isPlain()
                ? statements.several(dice.between(1, 3), dice.oneOf(0, 0, 1))
                : statements.several(dice.between(2, 5), 2);
        if (dice.oneIn(2)) { // Shows that a local starts at 0, and what the routine sees outside.
            Node sum = Statements.assign(own, own + " + " + dice.pick(scope.variables));
            body = Statements.sequence(List.of(sum, Statements.write(own), body));
        }
        if (scope.routines.size() > outside) { // Or most inner routines would never run.
            body = Statements.sequence(List.of(statements.call(scope.routines.get(scope.routines.size() - 1)), body));
        }
        if (heading.isFunction()) {
            body = Statements.sequence(List.of(body, statements.result()));
        }
        if (!heading.isPlain()) {
            body = FIXED.of("if fuel > 0 then begin fuel := fuel - 1;\n", body, " end");
        }
        return OPTIONAL.of(
                heading.isFunction() ? "function " : "procedure ",
                heading.name(),
                formals.isEmpty() ? "" : "(" + String.join("; ", formals) + ")",
                ";\nvar " + own,
                declare(variables, statements),
                routines,
                body,
                ";\n");
    }
}
