/**
 * What a running program needs: input, output, checked arithmetic and run-time errors. The interpreters call these
 * classes, and the JVM back end copies them into its output, so every engine behaves alike.
 *
 * <p>The copies must run on Java 8: no newer library calls, and no lambdas, records or nested classes. Not promised to
 * users.
 */
package pl0.runtime;
