/** Item sets and the ACTION and GOTO table, by four methods. Not promised to users: it may change in any release. */
package pl0.theory.grammar.lr;
