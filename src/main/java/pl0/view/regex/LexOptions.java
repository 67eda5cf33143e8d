package pl0.view.regex;

import pl0.theory.regex.Limits;

/**
 * What is asked of a lexer.
 *
 * @param dfa whether its automaton is shown too
 */
public record LexOptions(LexStyle style, boolean dfa, Extent extent, Limits limits) {}
