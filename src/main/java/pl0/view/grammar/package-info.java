/** Turns the analyses of a grammar into views. Not promised to users: it may change in any release. */
package pl0.view.grammar;
