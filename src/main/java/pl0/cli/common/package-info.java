/** What all commands share: the console, input and output files, and refusals. */
package pl0.cli.common;
