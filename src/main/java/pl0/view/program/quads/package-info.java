/** The views of quadruples: listings, flow graphs, DAGs and the passes' changes. */
package pl0.view.program.quads;
