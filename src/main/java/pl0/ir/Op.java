package pl0.ir;

import pl0.syntax.ast.Operator;
import pl0.syntax.ast.Relation;
import pl0.types.Arithmetic;

/** The operations of quadruples {@code (op, a, b, result)}, each with its symbol in that notation. */
public enum Op {
    /** {@code result := a} */
    COPY(":="),
    /** {@code result := -a} */
    NEGATE("uminus"),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("mod"),

    /** Makes the array {@code result}, full of zeros. */
    NEW("new"),
    /** Checks the index {@code a} against the bounds {@code b}; {@code result} is its distance from the lower one. */
    INDEX("index"),
    /** {@code result := a[b]}, where {@code b} is an offset from 0. */
    LOAD("=[]"),
    /** {@code result[b] := a} */
    STORE("[]="),

    /** Marks the place of the label {@code result}, and does nothing. */
    LABEL("label"),
    /** Goes to {@code result}. The jumps that follow do so if {@code a}, and {@code b}, pass their test. */
    JUMP("j"),
    IF_EQUAL("j="),
    IF_NOT_EQUAL("j#"),
    IF_LESS("j<"),
    IF_LESS_OR_EQUAL("j<="),
    IF_GREATER("j>"),
    IF_GREATER_OR_EQUAL("j>="),
    IF_ODD("jodd"),
    IF_EVEN("jeven"),

    /** Passes the value {@code a}. A call's arguments stand directly before it, in order. */
    PARAM("param"),
    /** Passes the variable {@code a} itself, or the element {@code a[b]}. */
    REFER("ref"),
    /** Calls {@code a}. A function's value goes to {@code result}, if there is one. */
    CALL("call"),
    /** Returns; from a function with the value {@code a}. */
    RETURN("ret"),

    /** Reads a number into {@code result}. */
    READ("read"),
    /** Prints the number or text {@code a}. */
    WRITE("write"),
    END_LINE("writeln");

    private final String symbol;

    Op(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public static Op of(Operator operator) {
        return switch (operator) {
            case ADD -> ADD;
            case SUBTRACT -> SUBTRACT;
            case MULTIPLY -> MULTIPLY;
            case DIVIDE, DIV -> DIVIDE;
            case MODULO -> MODULO;
        };
    }

    public static Op of(Relation relation) {
        return switch (relation) {
            case EQUAL -> IF_EQUAL;
            case NOT_EQUAL -> IF_NOT_EQUAL;
            case LESS -> IF_LESS;
            case LESS_OR_EQUAL -> IF_LESS_OR_EQUAL;
            case GREATER -> IF_GREATER;
            case GREATER_OR_EQUAL -> IF_GREATER_OR_EQUAL;
        };
    }

    /** Whether the result depends on the values of {@code a} and {@code b} alone. */
    public boolean isArithmetic() {
        return (compareTo(NEGATE) >= 0 && compareTo(MODULO) <= 0) || this == INDEX;
    }

    public boolean isBranch() {
        return compareTo(IF_EQUAL) >= 0 && compareTo(IF_EVEN) <= 0;
    }

    /** A jump or a branch. */
    public boolean jumps() {
        return this == JUMP || isBranch();
    }

    public boolean fallsThrough() {
        return this != JUMP && this != RETURN;
    }

    public boolean isArgument() {
        return this == PARAM || this == REFER;
    }

    /** Whether some operands make this arithmetic operation a run-time error. */
    public boolean needsCheck(Arithmetic arithmetic) {
        return this == DIVIDE || this == MODULO || this == INDEX || (isArithmetic() && !arithmetic.wraps());
    }

    /** The branch that jumps exactly when this one does not. */
    public Op negated() {
        return switch (this) {
            case IF_EQUAL -> IF_NOT_EQUAL;
            case IF_NOT_EQUAL -> IF_EQUAL;
            case IF_LESS -> IF_GREATER_OR_EQUAL;
            case IF_GREATER_OR_EQUAL -> IF_LESS;
            case IF_GREATER -> IF_LESS_OR_EQUAL;
            case IF_LESS_OR_EQUAL -> IF_GREATER;
            case IF_ODD -> IF_EVEN;
            case IF_EVEN -> IF_ODD;
            default -> throw new IllegalStateException(this + " is no branch");
        };
    }

    /** The branch that makes the same test with its operands exchanged. */
    public Op mirrored() {
        return switch (this) {
            case IF_LESS -> IF_GREATER;
            case IF_GREATER -> IF_LESS;
            case IF_LESS_OR_EQUAL -> IF_GREATER_OR_EQUAL;
            case IF_GREATER_OR_EQUAL -> IF_LESS_OR_EQUAL;
            default -> this;
        };
    }
}
