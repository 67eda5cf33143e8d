/** A lexer made from a file of named regexes. Start at {@link pl0.theory.regex.lexer.Lexer}. Not promised to users. */
package pl0.theory.regex.lexer;
