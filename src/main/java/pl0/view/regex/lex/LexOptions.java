package pl0.view.regex.lex;

import pl0.theory.regex.Limits;
import pl0.view.regex.Extent;

/**
 * What is asked of a lexer.
 *
 * @param dfa whether its automaton is shown too
 */
public record LexOptions(LexStyle style, boolean dfa, Extent extent, Limits limits) {}
