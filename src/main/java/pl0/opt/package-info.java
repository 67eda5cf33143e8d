/**
 * The optimizer. {@link pl0.opt.Pass} lists the passes and {@link pl0.opt.Optimizer} runs them. No pass changes a
 * program's output, or whether, where and why it fails. Not promised to users.
 */
package pl0.opt;
