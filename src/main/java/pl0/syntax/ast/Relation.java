package pl0.syntax.ast;

/** The six comparisons, each under its classic spelling. */
public enum Relation {
    EQUAL("="),
    NOT_EQUAL("#"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
