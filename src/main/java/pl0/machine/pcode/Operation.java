package pl0.machine.pcode;

import java.util.Arrays;
import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;

/** What {@code opr 0 N} does. Wirth left 7 free, and the extended language uses it. */
public enum Operation {
    RETURN(0, "return"),
    NEGATE(1, "neg"),
    ADD(2, "add"),
    SUBTRACT(3, "sub"),
    MULTIPLY(4, "mul"),
    DIVIDE(5, "div"),
    ODD(6, "odd"),
    MODULO(7, "mod"),
    EQUAL(8, "eql"),
    NOT_EQUAL(9, "neq"),
    LESS(10, "lss"),
    GREATER_OR_EQUAL(11, "geq"),
    GREATER(12, "gtr"),
    LESS_OR_EQUAL(13, "leq"),
    WRITE(14, "write"),
    END_LINE(15, "line"),
    READ(16, "read");

    private static final Operation[] BY_NUMBER = values();

    private final int number;
    private final String word;

    Operation(int number, String word) {
        this.number = number;
        this.word = word;
    }

    public int number() {
        return number;
    }

    /** Its name in course files. */
    String word() {
        return word;
    }

    static Operation withWord(String word) {
        return Arrays.stream(BY_NUMBER)
                .filter(each -> each.word.equals(word))
                .findFirst()
                .orElseThrow();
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
