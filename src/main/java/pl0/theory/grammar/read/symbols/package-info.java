/** The reader's last step: decides what is one symbol, and makes plain productions. Not promised to users: it may change in any release. */
package pl0.theory.grammar.read.symbols;
