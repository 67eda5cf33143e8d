/** Cuts routines that are too long for one JVM method. */
package pl0.ir.split;
