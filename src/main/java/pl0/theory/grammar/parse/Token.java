package pl0.theory.grammar.parse;

import java.util.List;
import pl0.source.Span;
import pl0.theory.grammar.Grammar;

/**
 * A word of a {@link Sentence}.
 *
 * @param terminal its number in the grammar, or -1 if the grammar has no such terminal
 */
public record Token(int terminal, String text, Span span) {
    /** Its terminal, or its text if it has none. */
    public String label(Grammar grammar) {
        return terminal < 0 ? text : grammar.label(terminal);
    }

    /** Whether the text says no more than the terminal does. */
    public boolean isSpelledAsIn(Grammar grammar) {
        String name = terminal < 0 ? text : grammar.name(terminal);
        return List.of(name, "'" + name + "'", "<" + name + ">").contains(text);
    }
}
