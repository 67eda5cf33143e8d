/** The token pass, which stands between the lexer and the parser and tells each word's role by its context. */
package pl0.syntax.context;
