/** The benchmark that {@code bench/run} starts. It times whole processes, and uses nothing but the JDK. */
package pl0.bench;
