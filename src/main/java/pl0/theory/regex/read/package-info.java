/** Reads the text of a regex. */
package pl0.theory.regex.read;
