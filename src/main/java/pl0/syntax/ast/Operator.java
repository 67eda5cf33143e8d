package pl0.syntax.ast;

/** The binary arithmetic operators. {@code div} and {@code /} are one operator, as are {@code mod} and {@code %}. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("mod");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
