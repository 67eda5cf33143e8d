/**
 * The optimizer: one data-flow solver, a few analyses, and one small class for each pass. {@link pl0.opt.Optimizer}
 * has their order. No pass changes a program's output, or whether, where and why it fails. Not promised to users.
 */
package pl0.opt;
