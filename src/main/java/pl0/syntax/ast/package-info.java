/** The abstract syntax tree, and the concrete one for views. */
package pl0.syntax.ast;
