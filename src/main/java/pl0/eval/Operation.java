package pl0.eval;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operators, and then the functions. Each has one operand or two, so each is one quadruple. */
public enum Operation {
    NEGATE("uminus", 1),
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    DIV("div", 2),
    MOD("mod", 2),
    POWER("^", 2),

    ABS("abs", 1),
    SQRT("sqrt", 1),
    CBRT("cbrt", 1),
    POW("pow", 2),
    EXP("exp", 1),
    LN("ln", 1),
    LOG("log", 1),
    LG("lg", 1),
    LOG10("log10", 1),
    LOG2("log2", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    ROUND("round", 1),
    TRUNC("trunc", 1),
    MIN("min", 2),
    MAX("max", 2);

    private final String symbol;
    private final int arity;

    Operation(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }

    public boolean isFunction() {
        return compareTo(ABS) >= 0;
    }

    static Optional<Operation> function(String name) {
        return functions()
                .filter(function -> function.symbol.equalsIgnoreCase(name))
                .findFirst();
    }

    static String functionNames() {
        return functions().map(Operation::symbol).collect(Collectors.joining(" "));
    }

    private static Stream<Operation> functions() {
        return Arrays.stream(values()).filter(Operation::isFunction);
    }
}
