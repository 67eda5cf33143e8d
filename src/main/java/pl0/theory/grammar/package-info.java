/**
 * Context-free grammars: how they are read, their FIRST and FOLLOW sets, and the predictive table. It knows nothing of
 * PL/0. Not promised to users: it may change in any release.
 */
package pl0.theory.grammar;
