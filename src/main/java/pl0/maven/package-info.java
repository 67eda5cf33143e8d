/**
 * The Maven plugin. {@code CompileMojo} reads the parameters and {@code Build} does the work. The goals and parameters
 * are promised to users; the classes are not.
 */
package pl0.maven;
