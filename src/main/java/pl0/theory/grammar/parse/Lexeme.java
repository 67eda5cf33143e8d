package pl0.theory.grammar.parse;

import pl0.source.Span;

/**
 * A token as a lexer or a file of pairs gives it, before it is matched with a terminal.
 *
 * @param kind a name such as {@code ident}, a code such as {@code 14}, or empty
 */
public record Lexeme(String kind, String text, Span span) {}
