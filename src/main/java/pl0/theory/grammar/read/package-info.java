/** Reads a grammar in the notation in which it was typed. Not promised to users: it may change in any release. */
package pl0.theory.grammar.read;
