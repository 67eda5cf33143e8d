/** Keeps very large programs within the JVM's limits on constants and on the stack. */
package pl0.jvm.limits;
