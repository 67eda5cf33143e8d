/**
 * The command line. Its commands, flags, exit codes and JSON keys are promised to users; these Java types are not, and
 * may change in any release.
 */
package pl0.cli;
