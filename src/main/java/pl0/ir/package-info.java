/** Quadruples: their operations and operands, their text form and their basic blocks. Not promised to users. */
package pl0.ir;
