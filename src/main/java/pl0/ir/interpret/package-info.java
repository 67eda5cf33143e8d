/** The interpreter of quadruples. */
package pl0.ir.interpret;
