/**
 * Data-flow analysis over any graph. It knows nothing of PL/0. A {@link pl0.flow.DataFlowAnalysis} states a problem, and
 * {@link pl0.flow.Solver} solves it on a {@link pl0.flow.Digraph}. {@link pl0.flow.Dominators} is the smallest example,
 * and the natural loops are found from it.
 */
package pl0.flow;
