/** The commands of the theory labs. */
package pl0.cli.lab;
