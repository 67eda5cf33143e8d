package pl0.machine.stack;

import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;

/** The sixteen instructions. */
public enum Opcode {
    PUSH(0, "push"),
    POP(1, "pop"),
    /** Jump if false: pops, and jumps if the value is 0. */
    JFF(2, "jff"),
    ADD(3, "+"),
    SUBTRACT(4, "-"),
    MULTIPLY(5, "*"),
    DIVIDE(6, "/"),
    ODD(7, "odd"),
    EQUAL(8, "="),
    NOT_EQUAL(9, "#"),
    LESS(10, "<"),
    LESS_OR_EQUAL(11, "<="),
    GREATER(12, ">"),
    GREATER_OR_EQUAL(13, ">="),
    READ(14, "?"),
    WRITE(15, "!");

    private final int number;
    private final String mnemonic;

    Opcode(int number, String mnemonic) {
        this.number = number;
        this.mnemonic = mnemonic;
    }

    public int number() {
        return number;
    }

    public String mnemonic() {
        return mnemonic;
    }

    /** How many words an instruction takes, this one among them. */
    public int words() {
        return switch (this) {
            case PUSH, POP -> 3;
            case JFF -> 2;
            default -> 1;
        };
    }

    /** There is none for {@link Operator#MODULO}. */
    static Opcode of(Operator operator) {
        return operator == Operator.DIV ? DIVIDE : valueOf(operator.name());
    }

    static Opcode of(Relation relation) {
        return valueOf(relation.name());
    }
}
