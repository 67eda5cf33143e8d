/** One class for each pass, which takes quadruples to better ones, and the tools that the passes share. */
package pl0.opt.pass;
