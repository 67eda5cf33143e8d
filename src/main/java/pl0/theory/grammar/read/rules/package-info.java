/** The reader's first step: finds the rules among a file's comments, titles and declarations. Not promised to users: it may change in any release. */
package pl0.theory.grammar.read.rules;
