package pl0.theory.grammar.lr;

import java.util.List;
import java.util.Locale;

/** The ways to make a parser's table. Each LR method takes all the grammars that the one before it does. */
public enum Method {
    LL1("LL(1)"),
    LR0("LR(0)"),
    SLR1("SLR(1)"),
    LALR1("LALR(1)"),
    LR1("LR(1)");

    public static final List<Method> BOTTOM_UP = List.of(LR0, SLR1, LALR1, LR1);

    private final String title;

    Method(String title) {
        this.title = title;
    }

    /** Such as {@code SLR(1)}. */
    public String title() {
        return title;
    }

    /** The name on the command line and in JSON, such as {@code slr1}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
