package pl0.theory.grammar;

/** A grammar symbol by name. A quoted terminal may have the same name as a nonterminal. */
public record Symbol(String name, boolean isTerminal) {
    public static Symbol terminal(String name) {
        return new Symbol(name, true);
    }

    public static Symbol nonterminal(String name) {
        return new Symbol(name, false);
    }
}
