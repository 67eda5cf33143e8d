/** Analyses of quadruples. Each finds something out and changes no code, and none knows of a pass. */
package pl0.opt.analysis;
