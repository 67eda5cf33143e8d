/** The reader's second step: cuts right sides into tokens, and finds which of them are notation and not symbols. Not promised to users: it may change in any release. */
package pl0.theory.grammar.read.notation;
