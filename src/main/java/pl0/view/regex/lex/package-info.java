/** The views of {@code pl0 lex}. */
package pl0.view.regex.lex;
