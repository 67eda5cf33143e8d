package pl0.theory.grammar.translate;

/** A line of a translation. */
public sealed interface Output {
    /** From {@code emit}. The index counts quadruples from 0, and an empty place is an empty string. */
    record Quadruple(int index, String op, String a, String b, String result) implements Output {}

    /** From {@code print}. */
    record Printed(String text) implements Output {}
}
