/**
 * Stores results in files without losing any: {@link pl0.compiler.store.Destinations} decides what may be replaced, and
 * {@link pl0.compiler.store.StagedFiles} replaces it in one step.
 */
package pl0.compiler.store;
