package pl0.random;

import static pl0.random.Node.Kind.FIXED;
import static pl0.random.Node.Kind.OPTIONAL;
import static pl0.random.Node.Kind.STATEMENT;

import java.util.ArrayList;
import java.util.List;
import pl0.types.Type;

/** Writes the statements that read and print values of any type. */
final class Items {
    private final Dice dice;
    private final Expressions expressions;

    Items(Dice dice, Expressions expressions) {
        this.dice = dice;
        this.expressions = expressions;
    }

    /** The input holds integers by then. They can be read as reals, and a char takes a sign or a digit from one. */
    Node read() {
        Type type = dice.type();
        Node target = expressions.target(type.equals(Type.BOOLEAN) ? Type.INTEGER : type, 1);
        return STATEMENT.of(dice.sometimes(Feature.SYNONYMS, 4) ? "in(" : "read(", target, ")");
    }

    Node write() {
        List<Node> items = new ArrayList<>(List.of(item()));
        while (dice.sometimes(Feature.EXTENDED, 3)) {
            items.add(OPTIONAL.of(", ", item()));
        }
        return STATEMENT.of(dice.sometimes(Feature.SYNONYMS, 4) ? "out(" : "write(", Node.joined(items, ""), ")");
    }

    private Node item() {
        if (dice.sometimes(Feature.EXTENDED, 8)) {
            return FIXED.of("'text'", width());
        }
        Type type = dice.type();
        Node value = expressions.values.of(type, dice.between(0, 2));
        boolean isNumber = type.isReal() || type.equals(Type.INTEGER);
        return isNumber && dice.sometimes(Feature.WIDTHS, 3)
                ? FIXED.of(value, ":", count(), ":", count())
                : FIXED.of(value, width());
    }

    private Node width() {
        return dice.sometimes(Feature.WIDTHS, 3) ? OPTIONAL.of(":", count()) : FIXED.of();
    }

    /** A width, or a number of decimals. */
    private Node count() {
        if (dice.dares()) {
            return expressions.giant();
        }
        return dice.oneIn(2) ? Expressions.number(dice.small()) : expressions.binary(expressions.any(1), "mod", 25);
    }
}
