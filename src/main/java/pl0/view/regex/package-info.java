/**
 * The regex and lexer labs as views. Start at {@link pl0.view.regex.RegexView} and {@link pl0.view.regex.lex.LexView}. When
 * their thread is interrupted they throw {@link java.util.concurrent.CancellationException}. Not promised to users.
 */
package pl0.view.regex;
