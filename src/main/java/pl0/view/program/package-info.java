/**
 * The stages of a program's compilation, as views: one class for each. {@link pl0.view.program.Stage#show} is the way
 * in. Not promised to users: it may change in any release.
 */
package pl0.view.program;
