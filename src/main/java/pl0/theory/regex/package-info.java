/**
 * From a regular expression to its minimal DFA, as the textbook goes: {@link pl0.theory.regex.read.RegexParser}, {@link
 * pl0.theory.regex.Thompson}, {@link pl0.theory.regex.Subsets} and {@link pl0.theory.regex.Hopcroft}. It knows nothing
 * of PL/0. Not promised to users.
 */
package pl0.theory.regex;
