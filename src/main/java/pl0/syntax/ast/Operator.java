package pl0.syntax.ast;

/** The binary arithmetic operators. {@code mod} and {@code %} are one operator. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    /** {@code div}. On integers it gives what {@code /} gives, and listings print it so. */
    DIV("/"),
    MODULO("mod");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public boolean takesReals() {
        return this != DIV && this != MODULO;
    }

    public String symbol() {
        return symbol;
    }
}
