package pl0.theory.grammar;

/** What a Yacc declaration says of a terminal. A higher level binds more tightly. */
public record Precedence(int level, Associativity associativity) {
    /** {@code %left}, {@code %right}, {@code %nonassoc}, and Bison's {@code %precedence}, which settles no tie. */
    public enum Associativity {
        LEFT,
        RIGHT,
        NONASSOC,
        PRECEDENCE
    }
}
