/**
 * The Java API of pl0: compile PL/0, read the messages, and run the program. Start at {@link pl0.api.Pl0}.
 *
 * <p>This is the only package that is promised to users. Later releases may add methods, and constants to its enums.
 *
 * <p>Every object here is immutable and may be shared between threads. Nothing prints, writes a file or exits the JVM.
 * No argument may be null, and no result is.
 */
package pl0.api;
