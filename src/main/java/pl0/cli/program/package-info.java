/** The commands that read a PL/0 program. */
package pl0.cli.program;
