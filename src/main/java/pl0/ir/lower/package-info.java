/** From the checked tree to quadruples. */
package pl0.ir.lower;
