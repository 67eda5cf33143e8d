/** The symbol table: symbols, scopes, and the rule for what a name means. */
package pl0.semantic.symbols;
