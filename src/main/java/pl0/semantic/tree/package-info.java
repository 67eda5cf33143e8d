/** The checked tree, in which every name is a symbol and every expression has a type. */
package pl0.semantic.tree;
