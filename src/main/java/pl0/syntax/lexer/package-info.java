/** From characters to tokens. */
package pl0.syntax.lexer;
