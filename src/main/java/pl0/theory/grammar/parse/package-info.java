/** Sentences, and the table-driven parsers that read them. Not promised to users: it may change in any release. */
package pl0.theory.grammar.parse;
