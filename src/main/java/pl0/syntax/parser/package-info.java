/** Runs the generated parser, and builds the abstract syntax tree as its rules end. */
package pl0.syntax.parser;
