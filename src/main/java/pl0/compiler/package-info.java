/**
 * The pipeline and its options, and what becomes of its classes: run in memory, or stored in a folder. Not promised to
 * users: it may change in any release.
 */
package pl0.compiler;
