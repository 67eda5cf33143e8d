/** The lexer and the parser that ANTLR makes from {@code Pl0.g4}. */
package pl0.syntax.grammar;
