/** The visitors that check a syntax tree, fill the symbol table and build the checked tree. */
package pl0.semantic.check;
