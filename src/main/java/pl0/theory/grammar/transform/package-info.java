/** Rewrites a grammar for top-down parsing, step by step. Not promised to users: it may change in any release. */
package pl0.theory.grammar.transform;
