/**
 * The calculator behind {@code pl0 eval}: a recursive-descent parser that writes postfix code, and a stack that runs
 * it. Not promised to users: it may change in any release.
 */
package pl0.eval;
