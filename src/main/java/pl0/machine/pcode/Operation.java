package pl0.machine.pcode;

import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;

/** What {@code opr 0 N} does. Wirth left 7 free, and the extended language uses it. */
public enum Operation {
    RETURN(0),
    NEGATE(1),
    ADD(2),
    SUBTRACT(3),
    MULTIPLY(4),
    DIVIDE(5),
    ODD(6),
    MODULO(7),
    EQUAL(8),
    NOT_EQUAL(9),
    LESS(10),
    GREATER_OR_EQUAL(11),
    GREATER(12),
    LESS_OR_EQUAL(13),
    WRITE(14),
    END_LINE(15),
    READ(16);

    private static final Operation[] BY_NUMBER = values();

    private final int number;

    Operation(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    /** The number must be from 0 to that of {@link #READ}. */
    public static Operation numbered(long number) {
        return BY_NUMBER[(int) number];
    }

    static Operation of(Operator operator) {
        return operator == Operator.DIV ? DIVIDE : valueOf(operator.name());
    }

    static Operation of(Relation relation) {
        return valueOf(relation.name());
    }
}
