/** Repairs the tokens of a program that does not parse. A correct program never comes here. */
package pl0.syntax.recovery;
