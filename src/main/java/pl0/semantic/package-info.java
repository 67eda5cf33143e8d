/**
 * From the abstract syntax tree to the checked tree: the scoped symbol table, name resolution, and the checks that a
 * grammar cannot make. Start at {@link pl0.semantic.Checker}. Not promised to users: it may change in any release.
 */
package pl0.semantic;
