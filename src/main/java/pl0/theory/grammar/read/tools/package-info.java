/** Reads the grammar files of parser generators, whose notation is known. Not promised to users: it may change in any release. */
package pl0.theory.grammar.read.tools;
