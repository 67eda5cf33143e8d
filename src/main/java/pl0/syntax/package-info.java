/**
 * From text to the abstract syntax tree: the lexer and parser that ANTLR makes from {@code Pl0.g4}, and the token pass
 * between them. No ANTLR type leaves this package. Not promised to users: it may change in any release.
 */
package pl0.syntax;
